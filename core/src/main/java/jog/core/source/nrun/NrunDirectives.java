package jog.core.source.nrun;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.store.Config;

/**
 * Translates nrun's {@code @@name: argument} lines to POSIX shell.
 *
 * @param location the script's, for errors
 */
record NrunDirectives(Config config, Location location) {
  private static final String NO_OP = ":";
  private static final String ANY = " || ";
  private static final String ALL = " && ";

  /** Translates one line, given without its {@code @@}. */
  String toShell(String directive) {
    int colon = directive.indexOf(':');
    if (colon < 0) {
      throw new RefusalException(location, new NrunScriptProblem.DirectiveWithoutColon(directive));
    }
    boolean negated = directive.startsWith("!");
    String name = directive.substring(negated ? 1 : 0, colon);
    String argument = directive.substring(colon + 1).strip();
    return switch (name) {
      case "hasfile" -> guard(exist(argument, ANY), negated);
      // In nrun, both negated forms pass only if none of the paths exists.
      case "hasfiles" -> guard(exist(argument, negated ? ANY : ALL), negated);
      case "isfile" -> argument.isEmpty() ? NO_OP : guard(fileTest("-f", argument), negated);
      case "isdir" -> argument.isEmpty() ? NO_OP : guard(fileTest("-d", argument), negated);
      case "cd" -> changeFolder(argument);
      case "set", "env" -> export(argument);
      case "unset", "unenv" -> "unset " + variableName(argument);
      case "echo" -> "printf '%s\\n' " + PosixQuoting.quoteIfNeeded(argument);
      default -> ": " + PosixQuoting.quoteIfNeeded("unknown, and skipped: @@" + directive);
    };
  }

  /** As in nrun, a guard that does not pass ends the script with success. */
  private static String guard(String condition, boolean negated) {
    return "if " + (negated ? "" : "! ") + "{ " + condition + "; }; then exit 0; fi";
  }

  private static String exist(String commaSeparatedPaths, String operator) {
    return Stream.of(commaSeparatedPaths.split(","))
        .map(path -> fileTest("-e", path.strip()))
        .collect(Collectors.joining(operator));
  }

  private static String fileTest(String flag, String path) {
    return "[ " + flag + " " + PosixQuoting.quoteIfNeeded(path) + " ]";
  }

  private String changeFolder(String target) {
    String folder =
        target.startsWith("@") ? config.project(target.substring(1)).toString() : target;
    return "CDPATH= cd -- " + PosixQuoting.quoteIfNeeded(folder) + "; NRUN_CURRENT_PATH=$PWD";
  }

  private String export(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      return NO_OP;
    }
    String name = variableName(assignment.substring(0, equals));
    return "export " + name + "=" + PosixQuoting.quoteIfNeeded(assignment.substring(equals + 1));
  }

  private String variableName(String written) {
    if (!PosixQuoting.isExportable(written.strip())) {
      throw new RefusalException(location, new NrunScriptProblem.InvalidDirectiveVariable(written));
    }
    return written.strip();
  }
}
