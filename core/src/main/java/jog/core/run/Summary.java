package jog.core.run;

import java.util.List;
import jog.core.ask.Board;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Style;

/** How each job of a group ended, and how long it took. */
final class Summary {
  private Summary() {}

  static List<Line> of(List<Board.Row> rows) {
    int names = rows.stream().mapToInt(row -> Line.of(row.label()).width()).max().orElse(0);
    int words =
        rows.stream().mapToInt(row -> row.state().word(row.status()).width()).max().orElse(0);
    return rows.stream()
        .map(
            row ->
                row.state()
                    .sign()
                    .add(" ")
                    .add(Line.of(row.label()).padded(names))
                    .add("  ")
                    .add(
                        row.nanos() == 0
                            ? row.state().word(row.status())
                            : row.state()
                                .word(row.status())
                                .padded(words)
                                .add("  " + RunMessages.duration(row.nanos()), Style.DIM)))
        .toList();
  }
}
