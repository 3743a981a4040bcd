package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** The text of {@code --help}, and the tables that it shares with the man page. */
final class Help {
  /** Something that the user types or sets, and what it does. */
  record Entry(String term, String description) {}

  static final String SUMMARY = "find a project's commands, and run them";

  static final List<Entry> USES =
      List.of(
          new Entry("jog", "Pick a task from the menu"),
          new Entry("jog TASK [ARG…]", "Run a task; all after its name is the task's"),
          new Entry("jog -i", "Stay in a REPL for this project"),
          new Entry("jog --list", "See what can be run"),
          new Entry("jog --dry-run [TASK]", "See exactly what it would do"));

  static final List<Entry> VARIABLES =
      List.of(
          new Entry("JOG_HOME", "One folder for all that jog keeps"),
          new Entry("JOG_PROJECT", "The project to use outside any other"),
          new Entry("JOG_JAVA_HOME", "The Java to run on"),
          new Entry("JOG_JAVA_OPTS", "Flags for that Java"),
          new Entry("JOG_NO_CACHE", "Turns cached plans off"),
          new Entry("JOG_WATCH_POLL", "Makes --watch poll, as on a network disk"),
          new Entry("JOG_DEBUG", "Adds stack traces to errors"),
          new Entry("NO_COLOR", "Turns colour off"));

  private static final int DESCRIPTION_COLUMN = 28;

  private Help() {}

  static List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.of("jog", Style.BOLD).add(": " + SUMMARY));
    lines.add(Line.EMPTY);
    addRows(lines, USES);
    for (Flag.Section section : Flag.Section.values()) {
      lines.add(Line.EMPTY);
      lines.add(Line.of(section.title(), Style.BOLD));
      addRows(lines, flagsIn(section));
    }
    return lines;
  }

  static List<Entry> flagsIn(Flag.Section section) {
    List<Entry> entries = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      if (flag.section() == section) {
        entries.add(new Entry(flag.usage(), flag.description()));
      }
    }
    return entries;
  }

  private static void addRows(List<Line> lines, List<Entry> entries) {
    for (Entry entry : entries) {
      lines.add(
          Line.of("  " + entry.term(), Style.ACCENT)
              .padded(DESCRIPTION_COLUMN - 1)
              .add(" " + entry.description()));
    }
  }
}
