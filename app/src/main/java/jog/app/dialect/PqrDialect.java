package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.ToolBehavior;

/** pqr's command line: a package.json script, with no hooks and none of npm's variables. */
final class PqrDialect implements Dialect {
  @Override
  public ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL.withPackageScripts(ToolBehavior.PackageScripts.PLAIN);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    if (arguments.isEmpty()) {
      return context.printNotices(
          List.of("Usage: pqr <command> [<args>...]"), DialectContext.FAILURE_STATUS);
    }
    Project project = context.loadProject(SourceKind.NPM);
    Target target = context.requireTarget(project, arguments);
    Task task = target.task();
    // npm's defaults, such as `env`, are on no line of the file.
    if (task.location().line() == 0) {
      throw new RefusalException(task.location(), new DialectProblem.NpmDefaultInPqr(task.name()));
    }
    return context.runQuietly(
        project, new Request.SingleTask(target), PlanOptions.DEFAULT.withoutHooks());
  }
}
