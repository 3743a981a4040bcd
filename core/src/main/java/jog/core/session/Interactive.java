package jog.core.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.ask.Conversation;
import jog.core.describe.ProblemText;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.shell.PlainCall;
import jog.core.source.Project;
import jog.core.store.History;
import jog.core.store.Setting;
import jog.core.text.Line;
import jog.core.text.Style;

/** A session with a person at its prompt. */
public final class Interactive implements Conversation {
  private final Session session;
  private final Set<String> secrets = new HashSet<>();
  private final Set<String> reported = new HashSet<>();

  public Interactive(Session session) {
    this.session = session;
  }

  @Override
  public Line prompt() {
    session.refresh();
    return (session.isDryRun() ? Line.of("dry run ", Style.NOTICE) : Line.EMPTY)
        .add(orElse(Line.of("jog"), this::place))
        .add(session.status() == 0 ? "" : " ✗ " + session.status(), Style.BAD)
        .add(" ❯ ", session.status() == 0 ? Style.GOOD : Style.BAD);
  }

  private Line place() {
    Project project = session.project();
    List<Problem> fresh =
        project.problems().stream().filter(problem -> reported.add(problem.toString())).toList();
    session.desk().console().err().print(ProblemText.of(fresh, project.host()));
    Path folder = project.host().directory();
    return Line.of(session.projectName(), Style.CHOSEN)
        .add(
            folder.equals(project.root()) || !folder.startsWith(project.root())
                ? ""
                : "/" + project.root().relativize(folder),
            Style.ACCENT)
        .add(Git.branch(project.host()).map(branch -> " (" + branch + ")").orElse(""), Style.DIM);
  }

  @Override
  public boolean usesViKeys() {
    return orElse(
        false, () -> session.project().config().get(Setting.KEYMAP).orElse("").equals("vi"));
  }

  @Override
  public List<String> history() {
    return orElse(List.of(), () -> new History(session.host(), session.project().root()).lines());
  }

  @Override
  public boolean isComplete(String text) {
    return new Parts(text).isComplete();
  }

  @Override
  public List<Candidate> candidates(String before, String word) {
    try {
      return Completions.of(session, before, word);
    } catch (Refusal unusable) {
      return List.of();
    }
  }

  @Override
  public List<Mark> marks(String text) {
    List<Mark> marks = new ArrayList<>();
    Parts parts = new Parts(text);
    try {
      for (Parts.Part part : parts.isCompound() ? List.<Parts.Part>of() : parts.all()) {
        String word = Parts.firstWord(part.text());
        marks.add(new Mark(part.start(), part.start() + word.length(), styleOf(word)));
      }
    } catch (Refusal unusable) {
      // Running the line will say why.
    }
    return marks;
  }

  private Style styleOf(String word) {
    if (!(Meaning.of(word, session.project(), Set.of()) instanceof Meaning.ForShell)) {
      return Style.CHOSEN;
    } else if (PlainCall.isBuiltIn(word)
        || PlainCall.isKeyword(word)
        || Completions.programs(session.host()).find(session.host().expandHome(word)).isPresent()) {
      return Style.GOOD;
    }
    return word.matches("[\\p{L}\\p{N}_.:/@+-]+") ? Style.BAD : Style.PLAIN;
  }

  @Override
  public int enter(String line) {
    if (line.isBlank()) {
      session.status(0);
    } else if (!line.startsWith(" ")) {
      orElse(
          false,
          () -> {
            secrets.addAll(Secrets.of(session.project()));
            new History(session.host(), session.project().root())
                .add(Secrets.redacted(line, secrets));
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
    } catch (Refusal refusal) {
      if (reported.add(refusal.problems().toString())) {
        session.desk().refuse(refusal, session.place());
      }
      return fallback;
    }
  }
}
