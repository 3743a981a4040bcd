package jog.app.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.store.ReplHistory;
import jog.core.store.Setting;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.editor.LineHandler;

/** Connects a session to the line editor: the prompt, history, completion and highlighting. */
public final class InteractiveSession implements LineHandler {
  private static final long SLOW_LINE_NANOS = 2_000_000_000L;
  private static final Style ALIAS_STYLE = Style.colour(5);

  private final Session session;
  private final LongSupplier nanoClock;
  private long lastLineNanos;

  /** Accumulated, so that a name stays secret after a move to another project. */
  private final Set<String> secretNames = new HashSet<>();

  private final Set<String> reportedProblems = new HashSet<>();
  private final Set<List<String>> reportedRefusals = new HashSet<>();

  public InteractiveSession(Session session) {
    this(session, System::nanoTime);
  }

  InteractiveSession(Session session, LongSupplier nanoClock) {
    this.session = session;
    this.nanoClock = nanoClock;
  }

  @Override
  public Line prompt() {
    session.navigator().invalidate();
    Line prompt = session.isDryRun() ? Line.of("dry run ", Style.WARNING) : Line.EMPTY;
    boolean failed = session.status() != 0;
    return prompt
        .add(attempt(this::describeLocation).orElse(Line.of("jog")))
        .add(failed ? " ✗ " + session.status() : "", Style.ERROR)
        .add(
            lastLineNanos >= SLOW_LINE_NANOS ? " " + RunMessages.duration(lastLineNanos) : "",
            Style.WARNING)
        .add(" ❯ ", failed ? Style.ERROR : Style.SUCCESS);
  }

  @Override
  public boolean usesViKeys() {
    return attempt(() -> session.project().config().get(Setting.KEYMAP).orElse(""))
        .orElse("")
        .equals("vi");
  }

  @Override
  public List<String> history() {
    return attempt(() -> projectHistory().lines()).orElse(List.of());
  }

  @Override
  public boolean isComplete(String text) {
    return new ShellLine(text).isComplete();
  }

  @Override
  public List<Candidate> candidates(String before, String word) {
    try {
      return ReplCompleter.of(session, before, word);
    } catch (RefusalException unloadable) {
      return List.of();
    }
  }

  @Override
  public List<HighlightRange> highlights(String text) {
    ShellLine line = new ShellLine(text);
    if (line.isCompound()) {
      return List.of();
    }
    List<HighlightRange> marks = new ArrayList<>();
    try {
      for (ShellLine.Part part : line.parts()) {
        TypedCommand command = TypedCommand.parse(part.text());
        int start = part.start() + command.assignments().length();
        String word = command.name();
        if (!word.isEmpty()) {
          marks.add(new HighlightRange(start, start + word.length(), styleOf(word)));
        }
      }
    } catch (RefusalException unloadable) {
      // The problem is reported when the line is run.
    }
    return marks;
  }

  @Override
  public int execute(String line) {
    if (line.isBlank()) {
      session.setStatus(0);
    } else if (!line.startsWith(" ")) {
      addToHistory(line);
    }
    long start = nanoClock.getAsLong();
    int status = session.run(line);
    lastLineNanos = nanoClock.getAsLong() - start;
    return status;
  }

  @Override
  public boolean isFinished() {
    return session.isOver();
  }

  private Line describeLocation() {
    Project project = session.project();
    reportNewProblems(project);
    Path folder = project.host().directory();
    boolean inSubfolder = folder.startsWith(project.root()) && !folder.equals(project.root());
    Optional<String> environment = VirtualEnvironment.name(project.host());
    return Line.of(session.navigator().projectName(), Style.HIGHLIGHT)
        .add(inSubfolder ? "/" + project.root().relativize(folder) : "", Style.ACCENT)
        .add(
            GitBranch.current(project.host()).map(branch -> " (" + branch + ")").orElse(""),
            Style.DIM)
        .add(environment.isPresent() ? " [" + environment.get() + "]" : "", Style.SUCCESS);
  }

  private void reportNewProblems(Project project) {
    List<Problem> unreported = new ArrayList<>();
    for (Problem problem : project.problems()) {
      if (reportedProblems.add(keyOf(problem))) {
        unreported.add(problem);
      }
    }
    session.app().printProblems(unreported, project.host());
  }

  private Style styleOf(String word) {
    ResolvedWord resolved = ResolvedWord.resolve(word, session.project(), Set.of());
    if (resolved instanceof ResolvedWord.Alias) {
      return ALIAS_STYLE;
    } else if (resolved instanceof ResolvedWord.BuiltInCommand) {
      return Style.WARNING;
    } else if (!(resolved instanceof ResolvedWord.ShellCommand)) {
      return Style.HIGHLIGHT;
    } else if (ShellCommandNames.isKnown(word, session.host())) {
      return Style.SUCCESS;
    }
    // A word with quotes, variables or an `=` may still be valid once the shell has read it.
    boolean isPlainName = word.matches("[\\p{L}\\p{N}_.:/@+-]+");
    return isPlainName ? Style.ERROR : Style.PLAIN;
  }

  private ReplHistory projectHistory() {
    return new ReplHistory(session.host(), session.project().root());
  }

  private void addToHistory(String line) {
    try {
      secretNames.addAll(SecretRedactor.secretNames(session.project()));
      projectHistory().add(SecretRedactor.redact(line, secretNames));
    } catch (RefusalException refusal) {
      reportOnce(refusal);
    }
  }

  /** Empty if the work is refused: a broken store must not end the session. */
  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (RefusalException refusal) {
      reportOnce(refusal);
      return Optional.empty();
    }
  }

  private void reportOnce(RefusalException refusal) {
    if (reportedRefusals.add(refusal.problems().stream().map(InteractiveSession::keyOf).toList())) {
      session.printRefusal(refusal);
    }
  }

  /** Compares by text, since a detail may hold an exception, which is new after each reload. */
  private static String keyOf(Problem problem) {
    return problem.location() + "\n" + problem.cause() + "\n" + problem.fix();
  }
}
