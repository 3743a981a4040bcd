package jog.app.repl;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jog.core.source.Project;
import jog.core.task.EnvVar;
import jog.core.task.Variable;

/** Masks secrets in a line before it is saved in the history. */
final class SecretRedactor {
  /** Matches a toolbox command up to where its secret may start. */
  private static final String BEFORE_TOOLBOX_SECRET =
      ":jwt\\s+(?:--base64\\s+)?(?:sign|verify)\\s+"
          + "|:http\\s.*?(?:--token[\\s=]|(?i:authorization|x-auth-token):)";

  private SecretRedactor() {}

  /** The names of the variables that some task declares as secret. */
  static Set<String> secretNames(Project project) {
    return project.tree().files().stream()
        .flatMap(file -> file.tasks().stream())
        .flatMap(task -> task.variables().stream())
        .filter(Variable::secret)
        .map(Variable::name)
        .collect(Collectors.toSet());
  }

  /** Masks all from the first secret on, since only the shell knows where a value ends. */
  static String redact(String line, Set<String> secretNames) {
    String redacted = maskAfter(BEFORE_TOOLBOX_SECRET, line);
    for (String secretName : secretNames) {
      String name = "['\"]?" + Pattern.quote(secretName) + "['\"]?";
      String setCommand = "\\b(?:set|write)\\s+(?:(?:--\\w+|var|config)\\s+)?" + name + "\\s+";
      String assignment = "(?<![\\w-])" + name + "=";
      redacted = maskAfter(setCommand + "|" + assignment, redacted);
    }
    return redacted;
  }

  private static String maskAfter(String regex, String line) {
    return line.replaceFirst("(?s)(" + regex + ").+", "$1" + EnvVar.MASK);
  }
}
