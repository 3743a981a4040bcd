package jog.app.repl;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jog.core.source.Project;
import jog.core.task.EnvVar;
import jog.core.task.Variable;

/** Keeps a project's secrets out of the history. */
final class SecretRedactor {
  private SecretRedactor() {}

  /** The names that some task declares as secret. */
  static Set<String> of(Project project) {
    return project.tree().files().stream()
        .flatMap(file -> file.tasks().stream())
        .flatMap(task -> task.variables().stream())
        .filter(Variable::secret)
        .map(Variable::name)
        .collect(Collectors.toSet());
  }

  /**
   * The line up to the first secret that it sets, since where a value ends is the shell's to say.
   */
  static String redacted(String line, Set<String> secrets) {
    String kept =
        line.replaceFirst(
            "(?s)(:jwt\\s+(?:--base64\\s+)?(?:sign|verify)\\s+|:http\\s.*?(?:--token[\\s=]|(?i:authorization|x-auth-token):)).+",
            "$1" + EnvVar.MASK);
    for (String secret : secrets) {
      String name = "['\"]?" + Pattern.quote(secret) + "['\"]?";
      kept =
          kept.replaceFirst(
              "(?s)(\\b(?:set|write)\\s+(?:(?:--\\w+|var|config)\\s+)?"
                  + name
                  + "\\s+|(?<![\\w-])"
                  + name
                  + "=).+",
              "$1" + EnvVar.MASK);
    }
    return kept;
  }
}
