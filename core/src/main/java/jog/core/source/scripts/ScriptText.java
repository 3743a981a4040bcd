package jog.core.source.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jog.core.task.Delegation;

/** Shows a script's text as the body of its task. */
public final class ScriptText {
  private static final int MAX_LINES = 200;
  private static final Set<String> SHELLS = Set.of("sh", "bash", "dash", "ksh", "zsh", "ash");

  private ScriptText() {}

  /** The program that the first line names, or else {@code sh}. */
  public static String interpreter(String text) {
    if (!text.startsWith("#!")) {
      return "sh";
    }
    for (String word : text.lines().findFirst().orElseThrow().substring(2).strip().split("\\s+")) {
      String name = word.substring(word.lastIndexOf('/') + 1);
      if (!name.equals("env") && !name.startsWith("-") && !name.contains("=")) {
        return name;
      }
    }
    return "sh";
  }

  public static Delegation.Syntax syntax(String text) {
    return SHELLS.contains(interpreter(text)) ? Delegation.Syntax.SCRIPT : Delegation.Syntax.CODE;
  }

  /**
   * The lines from the first one of code on, since the comments above it are the description or a
   * licence.
   *
   * @param isWhole false if the text is only the file's start
   */
  public static List<String> body(String text, boolean isWhole) {
    List<String> lines =
        new ArrayList<>(
            text.stripTrailing()
                .lines()
                .dropWhile(line -> line.isBlank() || line.startsWith("#"))
                .limit(MAX_LINES + 1)
                .toList());
    if (!lines.isEmpty() && (!isWhole || lines.size() > MAX_LINES)) {
      lines.set(lines.size() - 1, "…");
    }
    return lines;
  }
}
