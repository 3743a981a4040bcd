package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import jog.app.cli.Command;
import jog.app.cli.SequenceCommand;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** with-env's command line: runs a program with the {@code .env} files of the workspace's root. */
final class WithEnvDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "with-env",
          "--env-file FILE",
          "--skip-production BOOLEAN",
          "--inherit-stdio BOOLEAN",
          "-h --help");
  private static final String SYNOPSIS = "[FLAG…] COMMAND [ARG…]";
  private static final List<String> DEFAULT_FILES = List.of(".env.default", ".env", ".env.local");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    ParsedFlags flags = FLAGS.parse(arguments);
    if (flags.has("--help")) {
      return context.printUsage(SYNOPSIS, FLAGS);
    } else if (flags.positionals().isEmpty()) {
      return new SequenceCommand(
          List.of(
              context.printUsage(SYNOPSIS, FLAGS),
              context.printNotices(List.of(), DialectContext.FAILURE_STATUS)));
    }
    Host host = context.host();
    boolean skipsFiles =
        host.nonEmptyEnv(EnvFiles.MODE_VARIABLE).orElse("").equals("production")
            && !flags.value("--skip-production").orElse("true").equals("false");
    List<Path> files = skipsFiles ? List.of() : findFiles(flags, host);
    return context.warnOfEncodingsThen(
        files, context.exec(flags.positionals(), new EnvFiles(host).loadUnexpanded(files)));
  }

  private static List<Path> findFiles(ParsedFlags flags, Host host) {
    EnvRoot root = EnvRoot.find(host, host.directory(), host.directory());
    if (root.marker().isEmpty()) {
      throw new RefusalException(new DialectProblem.NoWorkspaceRoot());
    }
    List<String> names = flags.has("--env-file") ? flags.values("--env-file") : DEFAULT_FILES;
    return names.stream()
        .map(name -> host.resolve(root.folder(), name))
        .filter(host::isFile)
        .toList();
  }
}
