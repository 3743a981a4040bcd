package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.task.Delegation;
import jog.core.text.Line;
import jog.core.text.Style;

/** Marks what another tool will do as that tool's. */
final class DelegationText {
  private DelegationText() {}

  /** Nothing if there is no more to say than the tool's name, which its command shows. */
  static List<Line> of(Delegation delegation, List<Line> details) {
    if (details.isEmpty() && delegation.reason().isEmpty()) {
      return List.of();
    }
    List<Line> lines = new ArrayList<>();
    lines.add(
        TaggedRows.row("by", Line.of(delegation.tool()).add(note(delegation.reason()), Style.DIM)));
    details.forEach(line -> lines.add(TaggedRows.row("", line)));
    return lines;
  }

  /** What follows the tool's name. */
  static String note(String reason) {
    return reason.isEmpty() ? ", as written" : ": " + reason;
  }
}
