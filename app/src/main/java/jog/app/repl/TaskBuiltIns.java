package jog.app.repl;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.TaskListing;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** The built-ins that show and pick tasks. */
final class TaskBuiltIns {
  private TaskBuiltIns() {}

  static NameResolver.Match find(Session session, List<String> words) {
    Project project = session.project();
    if (words.isEmpty()) {
      throw BuiltIn.RUN.usageError();
    }
    List<String> named = new ArrayList<>(words);
    if (project.tree().findByName(words.get(0)).isEmpty()) {
      named.set(0, words.get(0).replaceFirst("\\.js$", ""));
    }
    try {
      return new NameResolver(project.tree(), () -> true).resolvePath(named);
    } catch (RefusalException unknown) {
      project.failIfShadowedByBrokenFile(null);
      throw unknown;
    }
  }

  static int show(Session session, List<String> words) {
    NameResolver.Match match = find(session, words);
    Task task = match.node().task().orElse(null);
    if (task == null) {
      return list(session, match.node());
    }
    session
        .runner(true)
        .print(
            session.project(),
            Request.of(new Target(task, match.remainingWords()), session.options().forTask(task)));
    return 0;
  }

  static int menu(Session session, List<String> words) {
    TaskNode node = words.isEmpty() ? session.project().tree().root() : find(session, words).node();
    Runner runner = session.runner(session.isDryRun());
    return runner.canShowMenu() && node.isSubmenu()
        ? runner.menu(session.project(), node.name(), session.options())
        : list(session, node);
  }

  static int list(Session session, TaskNode top) {
    Project project = session.project();
    session.out().print(new TaskListing(project, false).linesFor(session.desk().console(), top));
    session.desk().console().err().print(ProblemText.of(project.problems(), project.host()));
    return 0;
  }

  /** The last run is kept as a command line, so another jog reads it. */
  static int again(Session session) {
    List<String> words = session.nestedJogCommand();
    words.addAll(session.isDryRun() ? List.of("--dry-run", "--again") : List.of("--again"));
    return session
        .runner(false)
        .run(session.project(), new Request(Request.Program.of(words), PlanOptions.DEFAULT));
  }
}
