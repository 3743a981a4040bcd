package jog.app.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.shell.ShellLine;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.store.ReplHistory;
import jog.core.store.Setting;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.editor.LineHandler;

/** A session with a person at its prompt. */
public final class InteractiveSession implements LineHandler {
  private final Session session;
  private final Set<String> secrets = new HashSet<>();
  private final Set<String> reported = new HashSet<>();

  public InteractiveSession(Session session) {
    this.session = session;
  }

  @Override
  public Line prompt() {
    session.refresh();
    return (session.isDryRun() ? Line.of("dry run ", Style.WARNING) : Line.EMPTY)
        .add(orElse(Line.of("jog"), this::place))
        .add(session.status() == 0 ? "" : " ✗ " + session.status(), Style.ERROR)
        .add(" ❯ ", session.status() == 0 ? Style.SUCCESS : Style.ERROR);
  }

  private Line place() {
    Project project = session.project();
    List<Problem> fresh =
        project.problems().stream().filter(problem -> reported.add(problem.toString())).toList();
    session.app().console().err().print(ProblemText.of(fresh, project.host()));
    Path folder = project.host().directory();
    return Line.of(session.projectName(), Style.HIGHLIGHT)
        .add(
            folder.equals(project.root()) || !folder.startsWith(project.root())
                ? ""
                : "/" + project.root().relativize(folder),
            Style.ACCENT)
        .add(
            GitBranch.current(project.host()).map(branch -> " (" + branch + ")").orElse(""),
            Style.DIM);
  }

  @Override
  public boolean usesViKeys() {
    return orElse(
        false, () -> session.project().config().get(Setting.KEYMAP).orElse("").equals("vi"));
  }

  @Override
  public List<String> history() {
    return orElse(
        List.of(), () -> new ReplHistory(session.host(), session.project().root()).lines());
  }

  @Override
  public boolean isComplete(String text) {
    return new ShellLine(text).isComplete();
  }

  @Override
  public List<Candidate> candidates(String before, String word) {
    try {
      return ReplCompleter.of(session, before, word);
    } catch (RefusalException unusable) {
      return List.of();
    }
  }

  @Override
  public List<Mark> marks(String text) {
    List<Mark> marks = new ArrayList<>();
    ShellLine parts = new ShellLine(text);
    try {
      for (ShellLine.Part part : parts.isCompound() ? List.<ShellLine.Part>of() : parts.parts()) {
        String word = ShellLine.firstWord(part.text());
        marks.add(new Mark(part.start(), part.start() + word.length(), styleOf(word)));
      }
    } catch (RefusalException unusable) {
      // Running the line will say why.
    }
    return marks;
  }

  private Style styleOf(String word) {
    if (!(ResolvedWord.of(word, session.project(), Set.of()) instanceof ResolvedWord.ForShell)) {
      return Style.HIGHLIGHT;
    } else if (SimpleCommand.isBuiltIn(word)
        || SimpleCommand.isKeyword(word)
        || ReplCompleter.programs(session.host())
            .find(session.host().expandHome(word))
            .isPresent()) {
      return Style.SUCCESS;
    }
    return word.matches("[\\p{L}\\p{N}_.:/@+-]+") ? Style.ERROR : Style.PLAIN;
  }

  @Override
  public int enter(String line) {
    if (line.isBlank()) {
      session.status(0);
    } else if (!line.startsWith(" ")) {
      orElse(
          false,
          () -> {
            secrets.addAll(SecretRedactor.of(session.project()));
            new ReplHistory(session.host(), session.project().root())
                .add(SecretRedactor.redacted(line, secrets));
            return true;
          });
    }
    return session.run(line);
  }

  @Override
  public boolean isOver() {
    return session.isOver();
  }

  /** A store that cannot be used is reported once, and the session goes on. */
  private <T> T orElse(T fallback, Supplier<T> work) {
    try {
      return work.get();
    } catch (RefusalException refusal) {
      if (reported.add(refusal.problems().toString())) {
        session.app().printRefusal(refusal, session.baseHost());
      }
      return fallback;
    }
  }
}
