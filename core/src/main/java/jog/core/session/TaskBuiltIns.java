package jog.core.session;

import java.util.ArrayList;
import java.util.List;
import jog.core.describe.Listing;
import jog.core.describe.ProblemText;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.Task;

/** The built-ins that show and pick tasks. */
final class TaskBuiltIns {
  private TaskBuiltIns() {}

  static Names.Found find(Session session, List<String> words) {
    Project project = session.project();
    if (words.isEmpty()) {
      throw BuiltIn.RUN.misused();
    }
    List<String> named = new ArrayList<>(words);
    if (project.tree().named(words.get(0)).isEmpty()) {
      named.set(0, words.get(0).replaceFirst("\\.js$", ""));
    }
    try {
      return new Names(project.tree(), () -> true).follow(named);
    } catch (Refusal unknown) {
      project.requireSoundAbove(null);
      throw unknown;
    }
  }

  static int show(Session session, List<String> words) {
    Names.Found found = find(session, words);
    Task task = found.entry().task().orElse(null);
    if (task == null) {
      return list(session, found.entry());
    }
    session
        .runner(true)
        .print(
            session.project(),
            Request.of(new Target(task, found.rest()), session.options().forTask(task)));
    return 0;
  }

  static int menu(Session session, List<String> words) {
    Entry entry = words.isEmpty() ? session.project().tree().root() : find(session, words).entry();
    Runner runner = session.runner(session.isDryRun());
    return runner.canShowMenu() && entry.isSubmenu()
        ? runner.menu(session.project(), entry.name(), session.options())
        : list(session, entry);
  }

  static int list(Session session, Entry top) {
    Project project = session.project();
    session.out().print(new Listing(project, false).on(session.desk().console(), top));
    session.desk().console().err().print(ProblemText.of(project.problems(), project.host()));
    return 0;
  }

  /** The last run is kept as a command line, so another jog reads it. */
  static int again(Session session) {
    List<String> words = session.jog();
    words.addAll(session.isDryRun() ? List.of("--dry-run", "--again") : List.of("--again"));
    return session
        .runner(false)
        .run(session.project(), new Request(Request.Program.of(words), Options.DEFAULT));
  }
}
