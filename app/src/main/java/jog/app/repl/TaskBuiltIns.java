package jog.app.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.report.TaskListing;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.workflow.TaskSelector;

/** The built-ins that show, pick and repeat tasks. */
final class TaskBuiltIns {
  private TaskBuiltIns() {}

  /** Finds the task or submenu that the words name. Prefixes and a script's {@code .js} work. */
  static NameResolver.Match find(Session session, List<String> words) {
    Project project = session.project();
    if (words.isEmpty()) {
      throw BuiltIn.RUN.usageError();
    }
    List<String> normalized = new ArrayList<>(words);
    if (project.tree().findByName(words.get(0)).isEmpty()) {
      normalized.set(0, words.get(0).replaceFirst("\\.js$", ""));
    }
    return new TaskSelector(project, () -> true).find(normalized);
  }

  static int show(Session session, List<String> arguments) {
    NameResolver.Match match = find(session, arguments);
    Optional<Task> task = match.node().task();
    if (task.isPresent()) {
      Target target = new Target(task.get(), match.remainingWords());
      session.workflow().show(session.project(), Request.of(target, session.planOptions()));
    } else {
      printTasks(session, match.node().name());
    }
    return 0;
  }

  /** Opens the menu, or lists its tasks where there is no terminal. */
  static int menu(Session session, List<String> arguments) {
    Project project = session.project();
    TaskNode node =
        arguments.isEmpty() ? project.tree().complete().root() : find(session, arguments).node();
    if (!session.app().canShowMenu()
        || !(node.isSubmenu() || (arguments.isEmpty() && !Subprojects.of(project).isEmpty()))) {
      printTasks(session, node.name());
      return 0;
    }
    return session
        .workflow()
        .runFromMenu(project, node.name(), session.planOptions(), session.showsCommands())
        .requireExitStatus();
  }

  /** Repeats the last run. It is stored as a command line, so a nested jog has to parse it. */
  static int again(Session session) {
    List<String> command = session.nestedJogCommand();
    if (session.isDryRun()) {
      command.add("--dry-run");
    }
    command.add("--again");
    return session
        .workflowIgnoringDryRun()
        .run(session.project(), new Request(Request.Program.of(command), PlanOptions.DEFAULT))
        .requireExitStatus();
  }

  /** Lists the submenu of this name, or all tasks if it is empty. */
  static void printTasks(Session session, String submenu) {
    Project project = session.project().withFallbackSources();
    TaskNode top = project.tree().submenu(submenu);
    session.out().print(new TaskListing(project, false).linesFor(session.app().console(), top));
    session.app().printProblems(project.problems(), project.host());
  }
}
