package jog.tui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.widget.Layout;
import org.jline.reader.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Completions one below the other, under the names of their groups, with aligned descriptions.
 *
 * @param order the candidates from top to bottom
 * @param selectedRow negative if none is selected
 */
record CompletionColumn(List<Candidate> order, List<Line> rows, int selectedRow) {
  /** Only plain words, such as paths, are left to JLine's grid. */
  static boolean suits(List<Candidate> candidates) {
    return candidates.stream().anyMatch(each -> each.group() != null || each.descr() != null);
  }

  static CompletionColumn of(List<Candidate> candidates, @Nullable Candidate selected, int width) {
    List<Candidate> order = candidates.stream().sorted(Comparator.naturalOrder()).toList();
    int widestWord = order.stream().mapToInt(each -> Line.of(each.displ()).width()).max().orElse(0);
    List<Line> rows = new ArrayList<>();
    int selectedRow = -1;
    String group = "";
    for (Candidate candidate : order) {
      String next = Objects.requireNonNullElse(candidate.group(), "paths");
      if (!next.equals(group)) {
        group = next;
        rows.add(Line.of(group, Style.DIM).truncated(width - 1));
      }
      boolean isSelected = candidate.equals(selected);
      if (isSelected) {
        selectedRow = rows.size();
      }
      Line row =
          Layout.pointer(isSelected)
              .add(candidate.displ(), isSelected ? Style.HIGHLIGHT : Style.PLAIN);
      if (candidate.descr() != null) {
        int wordsEnd = Layout.pointer(false).width() + Math.min(widestWord, width / 2);
        row = row.padded(wordsEnd).add("  " + candidate.descr(), Style.DIM);
      }
      rows.add(row.truncated(width - 1));
    }
    return new CompletionColumn(order, rows, selectedRow);
  }
}
