package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** envtree's command line: loads the {@code .env} files from the workspace's root downward. */
final class EnvtreeDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "envtree",
          "-V --version",
          "-c --convention TYPE",
          "--node-env MODE",
          "-d --dir DIR",
          "--verbose",
          "-h --help");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    int separator = arguments.indexOf("--");
    ParsedFlags flags =
        FLAGS.parseInterspersed(separator < 0 ? arguments : arguments.subList(0, separator));
    if (flags.has("--help")) {
      return context.printUsage("[info] [FLAG…] [DIR] [-- COMMAND…]", FLAGS);
    } else if (flags.has("--version")) {
      return context.printVersion();
    } else if (!flags.value("--convention").orElse("nextjs").equals("nextjs")) {
      throw new RefusalException(new DialectProblem.UnknownConvention());
    }
    Host host = context.host();
    Path folder = folder(flags, host);
    EnvRoot root = EnvRoot.find(host, folder, folder);
    if (root.marker().isEmpty()) {
      throw new RefusalException(new DialectProblem.NoWorkspaceRoot());
    }
    EnvFiles envFiles = new EnvFiles(host);
    List<Path> files = envFiles.cascade(root.folder(), folder, mode(flags, host));
    if (isInfo(flags)) {
      return context.print(describe(root, files));
    }
    Map<String, String> variables = envFiles.loadUnexpanded(files);
    List<String> program =
        separator < 0 ? List.of() : arguments.subList(separator + 1, arguments.size());
    Command command =
        context.warnOfEncodingsThen(
            files,
            program.isEmpty()
                ? context.print(assignments(variables))
                : context.exec(program, variables));
    return flags.has("--verbose")
        ? context.printNoticesThen(describe(root, files), command)
        : command;
  }

  private static boolean isInfo(ParsedFlags flags) {
    return flags.positionals().indexOf("info") == 0;
  }

  private static Path folder(ParsedFlags flags, Host host) {
    String positional =
        flags.positionals().stream().skip(isInfo(flags) ? 1 : 0).findFirst().orElse(".");
    return host.startedIn(host.resolve(flags.value("--dir").orElse(positional))).directory();
  }

  private static String mode(ParsedFlags flags, Host host) {
    return flags
        .value("--node-env")
        .or(() -> host.nonEmptyEnv(EnvFiles.MODE_VARIABLE))
        .orElse(EnvFiles.DEFAULT_MODE);
  }

  private static List<String> describe(EnvRoot root, List<Path> files) {
    String method = root.hasLockfile() ? "lockfile" : "workspace-indicators";
    List<String> lines = new ArrayList<>();
    lines.add("Workspace root: " + root.folder());
    lines.add("Detection method: " + method + " (" + root.marker() + ")");
    files.forEach(file -> lines.add("File: " + file));
    return lines;
  }

  private static List<String> assignments(Map<String, String> variables) {
    return variables.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }
}
