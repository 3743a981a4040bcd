package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.report.calls.Call;
import jog.core.text.Line;
import jog.core.text.Style;

/** Draws the lines of a tree. */
final class Branches {
  private static final Line MIDDLE = Line.of("├─ ", Style.DIM);
  private static final Line LAST = Line.of("└─ ", Style.DIM);
  private static final Line THROUGH = Line.of("│  ", Style.DIM);
  private static final Line BLANK = Line.of("   ");

  private Branches() {}

  /** Joins the branches. Each is a title, and the lines below it. */
  static List<Line> of(List<List<Line>> branches) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      boolean isLast = i == branches.size() - 1;
      Line margin = isLast ? BLANK : THROUGH;
      Line start = isLast ? LAST : MIDDLE;
      for (Line line : branches.get(i)) {
        lines.add(line.withPrefix(start, margin));
        start = margin;
      }
    }
    return lines;
  }

  /** A call's name, with the word that says why it runs. */
  static Line title(Call.Relation relation, String label, Style style) {
    String word =
        switch (relation) {
          case CALLS, SERIES -> "";
          case PARALLEL -> "together ";
          default -> relation.key() + " ";
        };
    return Line.of(word, Style.DIM).add(label, style);
  }

  /**
   * Names the cycle that a call closes.
   *
   * @param callers the names of the tasks that lead to it, by their keys
   */
  static Line cycle(Map<String, String> callers, String key) {
    List<String> names = new ArrayList<>();
    callers.forEach(
        (each, name) -> {
          if (each.equals(key) || !names.isEmpty()) {
            names.add(name);
          }
        });
    names.add(names.get(0));
    return Line.of("  cycle: " + String.join(" → ", names), Style.ERROR);
  }
}
