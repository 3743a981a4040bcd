package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** run-if-env's command line: the exit status tells whether a variable meets a condition. */
final class RunIfEnvDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "run-if-env", "--is VALUE", "--not A,B", "--file PATH", "--silent", "-h --help");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    ParsedFlags flags = FLAGS.parseInterspersed(arguments);
    if (flags.has("--help")) {
      return context.printUsage("[VARIABLE] FLAG…", FLAGS);
    } else if (!flags.has("--is") && !flags.has("--not")) {
      throw new RefusalException(new DialectProblem.NoCondition());
    }
    Host host = context.host();
    String name =
        flags.positionals().isEmpty() ? EnvFiles.MODE_VARIABLE : flags.positionals().get(0);
    List<Path> files = files(flags, host);
    String value =
        new EnvFiles(host)
            .loadUnexpanded(files)
            .getOrDefault(name, host.nonEmptyEnv(name).orElse(""));
    boolean met = meetsCondition(value, flags);
    String verdict = name + (met ? " meets" : " does not meet") + " the condition";
    int status = met ? 0 : DialectContext.FAILURE_STATUS;
    return flags.has("--silent")
        ? context.printNotices(List.of(), status)
        : context.warnOfEncodingsThen(files, context.printNotices(List.of(verdict), status));
  }

  /** A named file must exist; the default one need not. */
  private static List<Path> files(ParsedFlags flags, Host host) {
    Path file = host.resolve(flags.value("--file").orElse(".env"));
    return flags.has("--file") || host.isFile(file) ? List.of(file) : List.of();
  }

  private static boolean meetsCondition(String value, ParsedFlags flags) {
    boolean excluded =
        flags.values("--not").stream()
            .flatMap(list -> Stream.of(list.split(",")))
            .anyMatch(value::equals);
    return !excluded && flags.value("--is").map(value::equals).orElse(true);
  }
}
