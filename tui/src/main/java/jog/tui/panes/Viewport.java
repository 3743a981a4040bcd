package jog.tui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jog.core.emulator.LogicalLine;
import jog.core.emulator.Transcript;
import jog.core.emulator.Transcript.Position;
import jog.core.text.Line;
import jog.tui.widget.FuzzyFilter;

/**
 * The part of a pane's transcript that is in view.
 *
 * @param anchor empty while the view follows the pane's screen
 */
record Viewport(Transcript transcript, int height, Optional<Anchor> anchor) {
  /**
   * What holds the view in its place, through new output and resizes.
   *
   * @param isMatch whether it is a match of the search, for the bottom row, or else the top row
   */
  record Anchor(Position position, boolean isMatch) {}

  static final int EARLIER = -1;
  static final int LATER = 1;

  private Position top() {
    if (anchor.isEmpty()) {
      return transcript.screenTop();
    }
    Position top =
        transcript.move(anchor.get().position(), anchor.get().isMatch() ? 1 - height : 0);
    // The program may have erased the lines that were in view.
    return top.isBefore(transcript.screenTop()) ? top : transcript.screenTop();
  }

  /** The number of the line that was found, or else of the last one in view. */
  long currentLine() {
    Position position =
        anchor
            .filter(Anchor::isMatch)
            .map(Anchor::position)
            .orElseGet(() -> transcript.move(top(), height - 1));
    return Math.min(Math.max(position.line(), transcript.first()), transcript.end() - 1);
  }

  Optional<Anchor> held() {
    return Optional.of(new Anchor(top(), /* isMatch= */ false));
  }

  /** Reaching the end resumes following. */
  Optional<Anchor> scrolled(int rows) {
    Position target = transcript.move(top(), rows);
    return target.isBefore(transcript.screenTop())
        ? Optional.of(new Anchor(target, /* isMatch= */ false))
        : Optional.empty();
  }

  /** The nearest line that contains the text, from a number of lines away, if any does. */
  Optional<Anchor> found(String text, int distance, int direction) {
    String query = FuzzyFilter.foldCase(text);
    for (long number = currentLine() + distance;
        !query.isEmpty() && number >= transcript.first() && number < transcript.end();
        number += direction) {
      LogicalLine line = transcript.line(number);
      int index = FuzzyFilter.foldCase(line.text()).indexOf(query);
      if (index >= 0) {
        int end = index + query.length();
        long rows = line.rowStarts(transcript.columns()).stream().filter(at -> at < end).count();
        return Optional.of(new Anchor(new Position(number, (int) rows - 1), /* isMatch= */ true));
      }
    }
    return Optional.empty();
  }

  /** The rows in view. A line is decorated before it is wrapped. */
  List<Line> rows(UnaryOperator<Line> decorate) {
    List<Line> rows = new ArrayList<>();
    Position top = top();
    for (long number = top.line(); rows.size() < height; number++) {
      LogicalLine line = transcript.line(number);
      Line styled = decorate.apply(line.styled());
      List<Integer> starts = line.rowStarts(transcript.columns());
      int row = number == top.line() ? top.row() : 0;
      for (; row < starts.size() && rows.size() < height; row++) {
        int end = row + 1 < starts.size() ? starts.get(row + 1) : line.text().length();
        rows.add(styled.slice(starts.get(row), end));
      }
    }
    return rows;
  }
}
