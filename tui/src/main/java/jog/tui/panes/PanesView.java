package jog.tui.panes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import jog.core.exec.output.JobText;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Scrollback;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Size;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** Lays the panes out: the tasks at the left, and the selected one's output beside them. */
final class PanesView {
  private static final int TIME = 8;

  private final Panes panes;
  private final List<JobStatus> rows;
  private final int width;
  private final int height;
  private final int listWidth;

  PanesView(Panes panes, Size size) {
    this.panes = panes;
    this.rows = panes.monitor().group().statuses();
    this.width = size.columns();
    this.height = Math.max(1, size.rows() - 4);
    int names = rows.stream().mapToInt(row -> Line.of(row.label()).width()).max().orElse(0);
    this.listWidth = panes.zoomed() ? 0 : Math.min(names + TIME + 6, width * 2 / 5);
  }

  Frame frame() {
    List<Line> lines =
        new ArrayList<>(
            List.of(header(), Layout.rule(width, panes.zoomed() ? 0 : listWidth + 1, "┬")));
    List<Line> output = output(Math.max(2, width - listWidth - (panes.zoomed() ? 2 : 4)));
    int first = Layout.firstShown(panes.selected(), rows.size(), height);
    for (int i = 0; i < height; i++) {
      Line left =
          panes.zoomed()
              ? Line.of(" ")
              : (first + i < rows.size() ? row(first + i) : Line.EMPTY)
                  .fitted(listWidth)
                  .add(" │ ", panes.inOutput() ? Style.ACCENT : Style.DIM);
      lines.add(left.add(i < output.size() ? output.get(i) : Line.EMPTY));
    }
    lines.add(Layout.rule(width, panes.zoomed() ? 0 : listWidth + 1, "┴"));
    if (panes.typing()) {
      TextField.View search = panes.search().view(width - 4);
      lines.add(Line.of(" / ", Style.HIGHLIGHT).add(search.line()));
      return new Frame(lines, 3 + search.cursor(), lines.size() - 1);
    }
    lines.add(
        Layout.hints(
            width,
            List.of(
                "q leave",
                "? keys",
                "x stop",
                "r restart",
                panes.search().text().isEmpty() ? "/ search" : "n earlier match",
                "z zoom",
                "ctrl-u/d scroll")));
    return Frame.of(lines);
  }

  private Line header() {
    JobStatus row = rows.get(panes.selected());
    Line counts = Line.EMPTY;
    for (JobState state : JobState.values()) {
      long count = rows.stream().filter(each -> each.state() == state).count();
      counts = count == 0 ? counts : counts.add("  ").add(JobText.symbol(state)).add(" " + count);
    }
    return Line.of(" " + row.label() + "  ", Style.HIGHLIGHT)
        .add(JobText.describe(row))
        .add(
            panes.bottom() == Panes.FOLLOWING
                ? ""
                : "  line " + (panes.last() + 1) + " of " + panes.output().end() + "; G follows",
            Style.WARNING)
        .withRightAligned(counts, width - 1);
  }

  private Line row(int index) {
    JobStatus row = rows.get(index);
    boolean selected = index == panes.selected();
    Line name =
        Layout.pointer(selected)
            .add(JobText.symbol(row.state()))
            .add(" " + row.label(), selected ? Style.HIGHLIGHT : Style.PLAIN);
    return row.nanos() == 0
        ? name
        : name.withRightAligned(Line.of(RunMessages.duration(row.nanos()), Style.DIM), listWidth);
  }

  /**
   * The rows that end with the last line in sight; where they do not fill the pane, later ones too.
   */
  private List<Line> output(int room) {
    Scrollback output = panes.output();
    Deque<Line> shown = new ArrayDeque<>();
    long last = panes.last();
    for (long number = last;
        number >= 0
            && number > last - height
            && (number >= output.first() || panes.bottom() == Panes.FOLLOWING)
            && shown.size() < height;
        number--) {
      List<Line> wrapped = marked(output.line(number)).wrapped(room, 0);
      for (int i = wrapped.size() - 1; i >= 0 && shown.size() < height; i--) {
        shown.addFirst(wrapped.get(i));
      }
    }
    for (long number = last + 1; number < output.end() && shown.size() < height; number++) {
      shown.addAll(marked(output.line(number)).wrapped(room, 0));
    }
    return List.copyOf(shown);
  }

  private Line marked(Line line) {
    String wanted = FuzzyFilter.folded(panes.search().text());
    String text = FuzzyFilter.folded(line.plain());
    Line marked = line;
    for (int at = wanted.isEmpty() ? -1 : text.indexOf(wanted);
        at >= 0;
        at = text.indexOf(wanted, at + wanted.length())) {
      marked = marked.restyled(at, at + wanted.length(), Style.WARNING.with(Style.REVERSE_BIT));
    }
    return marked;
  }
}
