package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.task.Delegation;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders what another tool will do, marked as that tool's. */
final class DelegationText {
  private static final String BODY_MARGIN = "│ ";

  private DelegationText() {}

  /** Nothing if there is no more to say than the tool's name, which its command shows. */
  static List<Line> of(Delegation delegation) {
    List<Line> details = new ArrayList<>();
    addList(details, "takes ", delegation.parameters());
    addList(details, "needs ", delegation.prerequisites());
    for (String line : delegation.bodyForDisplay()) {
      details.add(Line.of(BODY_MARGIN, Style.DIM).add(line));
    }
    if (details.isEmpty() && delegation.reason().isEmpty()) {
      return List.of();
    }
    String note = delegation.reason().isEmpty() ? ", as written" : ": " + delegation.reason();
    List<Line> lines = new ArrayList<>();
    lines.add(TaggedRows.row("by", Line.of(delegation.tool()).add(note, Style.DIM)));
    details.forEach(line -> lines.add(TaggedRows.row("", line)));
    return lines;
  }

  private static void addList(List<Line> lines, String label, List<String> items) {
    if (!items.isEmpty()) {
      lines.add(Line.of(label, Style.DIM).add(String.join(", ", items)));
    }
  }
}
