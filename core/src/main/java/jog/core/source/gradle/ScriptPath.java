package jog.core.source.gradle;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A path in a script, such as {@code "$rootDir/x.gradle"} or {@code rootProject.file("x")}.
 *
 * @param isFromRoot whether it starts at the build's root, and not at the project's folder
 */
record ScriptPath(String relative, boolean isFromRoot) {
  private static final int MAX_TOKENS = 10;

  private static final Pattern FOLDER_VARIABLE =
      Pattern.compile(
          "\\$\\{?(rootDir|settingsDir|projectDir|(?:rootProject|project)\\.(?:projectDir|rootDir))}?/");

  /** Reads the expression at an index; empty if its value is computed. */
  static Optional<ScriptPath> at(GradleScript script, int index) {
    boolean isFromRoot = false;
    for (int i = index;
        i < index + MAX_TOKENS && script.get(i).line() == script.get(index).line();
        i++) {
      GradleToken token = script.get(i);
      isFromRoot |= token.is("rootProject") || token.is("rootDir");
      if (token.isStringOrTemplate()) {
        Matcher variable = FOLDER_VARIABLE.matcher(token.text());
        boolean hasVariable = variable.lookingAt();
        String path = token.text().substring(hasVariable ? variable.end() : 0);
        return path.contains("$") || path.contains("://")
            ? Optional.empty()
            : Optional.of(
                new ScriptPath(
                    path, isFromRoot || (hasVariable && variable.group(1).contains("root"))));
      }
    }
    return Optional.empty();
  }
}
