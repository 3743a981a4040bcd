package jog.tui.panes;

import java.util.ArrayList;
import java.util.List;
import jog.core.emulator.ScreenImage;
import jog.core.exec.output.JobText;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** Draws the panes: the jobs at the left, and the selected job's terminal beside them. */
final class PanesView {
  private static final String SEARCH_PROMPT = " / ";

  /** For the badge and the frame while keys go to the job. */
  private static final Style TYPING = Style.colour(5);

  private static final Line TYPING_BADGE =
      Line.of(" ").add(" TYPING ", TYPING.with(Style.REVERSE_BIT | Style.BOLD_BIT));

  /** Puts a job's state under its label. */
  private static final Line STATE_INDENT = Line.of("     ");

  private final Panes panes;
  private final PanesLayout layout;
  private final List<JobStatus> jobs;
  private final JobStatus selectedJob;
  private final int width;
  private final boolean isTyping;

  PanesView(Panes panes, PanesLayout layout) {
    this.panes = panes;
    this.layout = layout;
    this.jobs = panes.monitor().group().statuses();
    this.selectedJob = jobs.get(panes.selected());
    this.width = layout.screen().columns();
    this.isTyping = panes.mode() == Panes.Mode.TYPING;
  }

  Frame frame() {
    if (panes.anchor().isPresent()) {
      HeldView view = panes.inView(layout, this::heldView);
      return frame(view.rows(), view.position() + (isTyping ? "; a key follows" : "; G follows"));
    }
    ScreenImage image = panes.pane().image();
    Frame frame = frame(image.rows().stream().map(this::highlightMatches).toList(), "");
    return isTyping && image.showsCursor() && panes.pane().takesKeys()
        ? new Frame(
            frame.lines(),
            layout.paneLeft() + image.cursorColumn(),
            PanesLayout.TOP + image.cursorRow())
        : frame;
  }

  private record HeldView(List<Line> rows, String position) {}

  private HeldView heldView(Viewport viewport) {
    return new HeldView(
        viewport.rows(this::highlightMatches),
        "line " + (viewport.currentLine() + 1) + " of " + viewport.transcript().end());
  }

  private Frame frame(List<Line> output, String position) {
    List<Line> lines = new ArrayList<>();
    lines.add(header(position));
    lines.add(rule("┬"));
    for (int row = 0; row < layout.height(); row++) {
      lines.add(leftColumn(row).add(output.get(row)));
    }
    lines.add(rule("┴"));
    if (panes.mode() == Panes.Mode.SEARCH) {
      TextField.View search = panes.search().view(width - SEARCH_PROMPT.length() - 1);
      lines.add(Line.of(SEARCH_PROMPT, Style.HIGHLIGHT).add(search.line()));
      return new Frame(lines, SEARCH_PROMPT.length() + search.cursor(), lines.size() - 1);
    }
    lines.add(isTyping ? typingFooter() : Layout.footer(width, hints()));
    return Frame.withoutCursor(lines);
  }

  private Line rule(String junction) {
    Line rule = Layout.rule(width, panes.zoomed() ? 0 : layout.listWidth() + 1, junction);
    return isTyping ? Line.of(rule.plain(), TYPING) : rule;
  }

  private List<KeyHint> hints() {
    return List.of(
        new KeyHint("q", "leave"),
        new KeyHint("?", "keys"),
        new KeyHint("i", "type"),
        new KeyHint("x", "stop"),
        new KeyHint("r", "restart"),
        panes.search().text().isEmpty()
            ? new KeyHint("/", "search")
            : new KeyHint("n", "earlier match"),
        new KeyHint("z", "zoom"),
        new KeyHint("c", "copy"),
        new KeyHint("ctrl-u/d", "scroll"));
  }

  private Line typingFooter() {
    Line way = Line.of(" ctrl-z", TYPING.with(Style.BOLD_BIT)).add(" stop typing   ", TYPING);
    if (panes.pane().takesKeys()) {
      return way.add("all other keys go to " + selectedJob.label(), Style.DIM);
    }
    String reason = selectedJob.state().isActive() ? " takes no keys now" : " has ended";
    return way.add(selectedJob.label() + reason, Style.WARNING);
  }

  private Line header(String position) {
    Line header =
        (isTyping ? TYPING_BADGE : Line.EMPTY)
            .add(" " + selectedJob.label() + "  ", Style.HIGHLIGHT)
            .add(JobText.describe(selectedJob))
            .add(restarts(selectedJob));
    if (!position.isEmpty()) {
      header = header.add("  " + position, Style.WARNING);
    }
    if (panes.pane().usesPipes()) {
      header = header.add("  no terminal, only pipes", Style.WARNING);
    }
    if (!selectedJob.detail().isEmpty()) {
      header = header.add("  " + selectedJob.detail(), Style.DIM);
    }
    return header.withRightAligned(stateCounts(), width - 1);
  }

  private static Line restarts(JobStatus job) {
    return job.restarts() == 0 ? Line.EMPTY : Line.of(" ↻" + job.restarts(), Style.WARNING);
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

  private Line leftColumn(int row) {
    if (layout.listWidth() == 0) {
      return Line.of(" ");
    }
    int index = layout.jobAt(row, panes.selected());
    Line text = Line.EMPTY;
    if (index < jobs.size()) {
      text = row % layout.rowsPerJob() == 0 ? jobRow(index) : stateRow(jobs.get(index));
    }
    Style divider = panes.outputFocused() ? Style.ACCENT : Style.DIM;
    return text.fitted(layout.listWidth()).add(" │ ", isTyping ? TYPING : divider);
  }

  private Line jobRow(int index) {
    JobStatus job = jobs.get(index);
    boolean selected = index == panes.selected();
    Line name =
        Layout.pointer(selected)
            .add(JobText.symbol(job.state()))
            .add(" " + job.label(), selected ? Style.HIGHLIGHT : Style.PLAIN);
    if (layout.rowsPerJob() == 1) {
      Line restarts = restarts(job);
      name = name.truncated(layout.listWidth() - restarts.width()).add(restarts);
    }
    if (job.nanos() == 0) {
      return name;
    }
    Line time = Line.of(RunMessages.duration(job.nanos()), Style.DIM);
    return name.withRightAligned(time, layout.listWidth());
  }

  private static Line stateRow(JobStatus job) {
    return STATE_INDENT.add(JobText.describe(job).plain(), Style.DIM).add(restarts(job));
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
