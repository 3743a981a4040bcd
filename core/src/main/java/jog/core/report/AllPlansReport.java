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
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Every task with its plan, as {@code --dry-run} prints them where there is no terminal. */
public final class AllPlansReport {
  private AllPlansReport() {}

  public static void print(Project project, TaskNode top, PlanOptions options, Printer out) {
    out.print(Line.of(project.title(), Style.BOLD));
    for (Task task : top.listedTasks()) {
      if (out.isClosed()) {
        return;
      }
      List<Line> lines = PlanText.heading(task, project.host(), 0);
      lines.addAll(
          project.tree().isShadowed(task)
              ? List.of(
                  Line.of("shadowed; it runs with --from " + task.source().key(), Style.WARNING))
              : List.of());
      try {
        lines.addAll(
            PlanText.of(
                Planner.plan(
                    project,
                    Request.of(new Target(task, List.of()), options.allowingUnusedAnswers())),
                project.host()));
      } catch (RefusalException refusal) {
        refusal
            .problems()
            .forEach(problem -> lines.add(ProblemText.headline(problem, project.host())));
      }
      lines.subList(1, lines.size()).replaceAll(line -> Line.of("    ").add(line));
      lines.add(0, Line.EMPTY);
      out.print(lines);
    }
  }
}
