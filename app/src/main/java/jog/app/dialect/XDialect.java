package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.ToolBehavior;

/** x's command line: every argument goes to the nearest {@code xfile}. */
final class XDialect implements Dialect {
  @Override
  public ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL.withCatchAllFiles(ToolBehavior.CatchAllFiles.XFILE_ONLY);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    return runCatchAll(arguments, context);
  }

  /** Runs the nearest catch-all file of those that the context's behaviour allows. */
  static Command runCatchAll(List<String> arguments, DialectContext context) {
    Project project = context.loadProject(SourceKind.XFILE);
    Task task = project.catchAllTask().orElseThrow(() -> new RefusalException(project.problems()));
    return context.runQuietly(project, Target.withArguments(task, arguments));
  }
}
