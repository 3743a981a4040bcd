package jog.core.report;

import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Prints every task with its plan, for {@code --dry-run} with no task and no terminal. */
public final class AllPlansReport {
  private AllPlansReport() {}

  public static void print(Project project, TaskNode top, PlanOptions options, Console console) {
    Printer out = console.out();
    out.print(Line.of(project.title(), Style.BOLD));
    for (Task task : top.listedTasks()) {
      if (out.isClosed()) {
        return;
      }
      console.printWrapped(section(project, task, options));
    }
  }

  private static List<Line> section(Project project, Task task, PlanOptions options) {
    List<Line> lines = PlanText.heading(task, project.host(), /* width= */ 0);
    if (project.tree().isShadowed(task)) {
      lines.add(Line.of("shadowed; it runs with --from " + task.source().key(), Style.WARNING));
    }
    lines.addAll(planOrProblems(project, task, options));
    lines.subList(1, lines.size()).replaceAll(line -> line.withPrefix(Line.of("    ")));
    lines.add(0, Line.EMPTY);
    return lines;
  }

  private static List<Line> planOrProblems(Project project, Task task, PlanOptions options) {
    Request request = Request.of(new Target(task, List.of()), options.allowingUnusedAnswers());
    try {
      return PlanText.of(Planner.plan(project, request), project.host());
    } catch (RefusalException refusal) {
      return refusal.problems().stream()
          .map(problem -> ProblemText.headline(problem, project.host()))
          .toList();
    }
  }
}
