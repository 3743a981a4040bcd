package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** What {@code --help} prints. */
final class Help {
  static final String SUMMARY = "find a project's commands, and run them";

  /** The common uses: each command line, then what it does. */
  static final List<String> USES =
      List.of(
          "jog",
          "Pick a task from the menu",
          "jog TASK [ARG…]",
          "Run a task; all after its name is the task's",
          "jog -i",
          "Stay in a REPL for this project",
          "jog --list",
          "See what can be run",
          "jog --dry-run [TASK]",
          "See exactly what it would do");

  static final List<String> VARIABLES =
      List.of(
          "JOG_HOME",
          "One folder for all that jog keeps",
          "JOG_PROJECT",
          "The project to use outside any other",
          "JOG_JAVA_HOME",
          "The Java to run on",
          "JOG_JAVA_OPTS",
          "Flags for that Java",
          "JOG_NO_CACHE",
          "Turns kept plans off",
          "JOG_DEBUG",
          "Adds stack traces to errors",
          "NO_COLOR",
          "Turns colour off");

  private static final int COLUMN = 28;

  private Help() {}

  static List<Line> lines() {
    List<Line> lines =
        new ArrayList<>(List.of(Line.of("jog", Style.BOLD).add(": " + SUMMARY), Line.EMPTY));
    for (int i = 0; i < USES.size(); i += 2) {
      lines.add(row(USES.get(i), USES.get(i + 1)));
    }
    for (Flag.Section group : Flag.Section.values()) {
      lines.addAll(List.of(Line.EMPTY, Line.of(group.title(), Style.BOLD)));
      for (Flag flag : Flag.values()) {
        if (flag.section() == group) {
          lines.add(row(flag.usage(), flag.description()));
        }
      }
    }
    return lines;
  }

  private static Line row(String typed, String meaning) {
    return Line.of("  " + typed, Style.ACCENT).padded(COLUMN - 1).add(" " + meaning);
  }
}
