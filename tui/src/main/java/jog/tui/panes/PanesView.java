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
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;
import jog.tui.widget.ListSelection;
import jog.tui.widget.TextField;

/** Lays out the panes: the jobs at the left, and the selected job's output beside them. */
final class PanesView {
  /** The header, two rules and the footer. */
  private static final int FIXED_ROWS = 4;

  /** The width of a job's row without its label: pointer, state symbol, duration and gaps. */
  private static final int ROW_DECORATION_WIDTH = 14;

  private static final String SEARCH_PROMPT = " / ";

  private final Panes panes;
  private final List<JobStatus> jobs;
  private final int width;
  private final int height;
  private final int listWidth;

  PanesView(Panes panes, Size size) {
    this.panes = panes;
    this.jobs = panes.monitor().group().statuses();
    this.width = size.columns();
    this.height = bodyHeight(size);
    int labelWidth = jobs.stream().mapToInt(job -> Line.of(job.label()).width()).max().orElse(0);
    this.listWidth =
        panes.zoomed() ? 0 : Math.min(labelWidth + ROW_DECORATION_WIDTH, width * 2 / 5);
  }

  /** The number of rows that show jobs and output. */
  static int bodyHeight(Size size) {
    return Math.max(1, size.rows() - FIXED_ROWS);
  }

  Frame frame() {
    int dividerColumn = panes.zoomed() ? 0 : listWidth + 1;
    List<Line> lines = new ArrayList<>();
    lines.add(header());
    lines.add(Layout.rule(width, dividerColumn, "┬"));
    List<Line> output = visibleOutput(Math.max(2, width - listWidth - (panes.zoomed() ? 2 : 4)));
    int firstJob = ListSelection.firstVisible(panes.selected(), jobs.size(), height);
    for (int i = 0; i < height; i++) {
      lines.add(leftColumn(firstJob + i).add(i < output.size() ? output.get(i) : Line.EMPTY));
    }
    lines.add(Layout.rule(width, dividerColumn, "┴"));
    if (panes.editingSearch()) {
      TextField.View search = panes.search().view(width - SEARCH_PROMPT.length() - 1);
      lines.add(Line.of(SEARCH_PROMPT, Style.HIGHLIGHT).add(search.line()));
      return new Frame(lines, SEARCH_PROMPT.length() + search.cursor(), lines.size() - 1);
    }
    lines.add(Layout.footer(width, hints()));
    return Frame.withoutCursor(lines);
  }

  private List<KeyHint> hints() {
    return List.of(
        new KeyHint("q", "leave"),
        new KeyHint("?", "keys"),
        new KeyHint("x", "stop"),
        new KeyHint("r", "restart"),
        panes.search().text().isEmpty()
            ? new KeyHint("/", "search")
            : new KeyHint("n", "earlier match"),
        new KeyHint("z", "zoom"),
        new KeyHint("ctrl-u/d", "scroll"));
  }

  private Line header() {
    JobStatus job = jobs.get(panes.selected());
    Line header = Line.of(" " + job.label() + "  ", Style.HIGHLIGHT).add(JobText.describe(job));
    if (!panes.isFollowing()) {
      String position = "line " + (panes.lastVisibleLine() + 1) + " of " + panes.output().end();
      header = header.add("  " + position + "; G follows", Style.WARNING);
    }
    return header.withRightAligned(stateCounts(), width - 1);
  }

  private Line stateCounts() {
    Line counts = Line.EMPTY;
    for (JobState state : JobState.values()) {
      long count = jobs.stream().filter(job -> job.state() == state).count();
      if (count > 0) {
        counts = counts.add("  ").add(JobText.symbol(state)).add(" " + count);
      }
    }
    return counts;
  }

  private Line leftColumn(int jobIndex) {
    if (panes.zoomed()) {
      return Line.of(" ");
    }
    Line row = jobIndex < jobs.size() ? jobRow(jobIndex) : Line.EMPTY;
    return row.fitted(listWidth).add(" │ ", panes.outputFocused() ? Style.ACCENT : Style.DIM);
  }

  private Line jobRow(int index) {
    JobStatus job = jobs.get(index);
    boolean selected = index == panes.selected();
    Line name =
        Layout.pointer(selected)
            .add(JobText.symbol(job.state()))
            .add(" " + job.label(), selected ? Style.HIGHLIGHT : Style.PLAIN);
    return job.nanos() == 0
        ? name
        : name.withRightAligned(Line.of(RunMessages.duration(job.nanos()), Style.DIM), listWidth);
  }

  /** The wrapped output up to the last visible line, and beyond it if the pane is not yet full. */
  private List<Line> visibleOutput(int paneWidth) {
    Scrollback output = panes.output();
    Deque<Line> rows = new ArrayDeque<>();
    long last = panes.lastVisibleLine();
    // While following, fast output may evict lines meanwhile. They are shown as blank rows.
    long oldest = panes.isFollowing() ? 0 : output.first();
    for (long number = last; number >= oldest && rows.size() < height; number--) {
      List<Line> wrapped = highlightMatches(output.line(number)).wrapped(paneWidth, 0);
      for (int i = wrapped.size() - 1; i >= 0 && rows.size() < height; i--) {
        rows.addFirst(wrapped.get(i));
      }
    }
    for (long number = last + 1; number < output.end() && rows.size() < height; number++) {
      rows.addAll(highlightMatches(output.line(number)).wrapped(paneWidth, 0));
    }
    return List.copyOf(rows);
  }

  private Line highlightMatches(Line line) {
    String query = FuzzyFilter.foldCase(panes.search().text());
    if (query.isEmpty()) {
      return line;
    }
    String text = FuzzyFilter.foldCase(line.plain());
    Line highlighted = line;
    int start = text.indexOf(query);
    while (start >= 0) {
      int end = start + query.length();
      highlighted = highlighted.restyled(start, end, Style.WARNING.with(Style.REVERSE_BIT));
      start = text.indexOf(query, end);
    }
    return highlighted;
  }
}
