package jog.app.repl;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.report.ProblemText;
import jog.core.report.TaskListing;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.workflow.TaskSelector;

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
    return new TaskSelector(project, () -> true).find(named);
  }

  static int show(Session session, List<String> words) {
    NameResolver.Match match = find(session, words);
    Task task = match.node().task().orElse(null);
    if (task == null) {
      return list(session, match.node());
    }
    session
        .workflow()
        .show(
            session.project(),
            Request.of(new Target(task, match.remainingWords()), session.options()));
    return 0;
  }

  static int menu(Session session, List<String> words) {
    TaskNode node = words.isEmpty() ? session.project().tree().root() : find(session, words).node();

    return session.app().canShowMenu() && node.isSubmenu()
        ? session
            .workflow()
            .runFromMenu(session.project(), node.name(), session.options(), session.showsCommands())
            .requireExitStatus()
        : list(session, node);
  }

  static int list(Session session, TaskNode top) {
    Project project = session.project();
    session.out().print(new TaskListing(project, false).linesFor(session.app().console(), top));
    session.app().console().err().print(ProblemText.of(project.problems(), project.host()));
    return 0;
  }

  /** The last run is kept as a command line, so another jog reads it. */
  static int again(Session session) {
    List<String> words = session.nestedJogCommand();
    words.addAll(session.isDryRun() ? List.of("--dry-run", "--again") : List.of("--again"));
    return session
        .workflow(false)
        .run(session.project(), new Request(Request.Program.of(words), PlanOptions.DEFAULT))
        .requireExitStatus();
  }
}
