package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.Host;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;

/** Lets a script that starts with {@code cross-env} run where that tool is not installed. */
final class CrossEnvPrefix {
  private static final String TOOL = "cross-env";

  // Not a Pattern: compiling the first one adds 3 ms to a run.
  private static final String ASSIGNMENT_REGEX = "\\G +(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|(\\S*))";

  /** A command line, and the variables that were moved out of it. */
  record Rewritten(String line, List<EnvVar> environment) {}

  private CrossEnvPrefix() {}

  /** The body, unchanged unless it starts with cross-env and that is not installed. */
  static Rewritten replaceIfMissing(Host host, Path packageFolder, String body, Shell shell) {
    String line = HelperPrograms.withoutRunner(body);
    if (!line.startsWith(TOOL + " ") || isInstalled(host, packageFolder)) {
      return new Rewritten(body, List.of());
    }
    String arguments = line.substring(TOOL.length());
    return shell.language() == Shell.Language.POSIX
        ? new Rewritten("env" + arguments, List.of())
        : extractAssignments(arguments);
  }

  private static boolean isInstalled(Host host, Path packageFolder) {
    return LocalPrograms.searchPath(host, packageFolder).find(TOOL).isPresent();
  }

  private static Rewritten extractAssignments(String arguments) {
    List<EnvVar> environment = new ArrayList<>();
    Matcher assignment = Pattern.compile(ASSIGNMENT_REGEX).matcher(arguments);
    int end = 0;
    while (assignment.find()) {
      environment.add(
          new EnvVar(assignment.group(1), value(assignment), TOOL, EnvVar.Kind.EXPLICIT));
      end = assignment.end();
    }
    return new Rewritten(arguments.substring(end).strip(), environment);
  }

  private static String value(Matcher assignment) {
    String doubleQuoted = assignment.group(2);
    if (doubleQuoted != null) {
      return doubleQuoted;
    }
    String singleQuoted = assignment.group(3);
    return singleQuoted != null ? singleQuoted : assignment.group(4);
  }
}
