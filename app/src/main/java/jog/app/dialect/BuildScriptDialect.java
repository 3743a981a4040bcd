package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.app.cli.Command;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.SourceKind;

/** b-script's command line: {@code [--target NAME] SCRIPT [ARG…]}. */
final class BuildScriptDialect implements Dialect {
  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    // b-script does not look in the folders above.
    Path file = context.host().resolve("buildscript.config.js");
    Project project = context.loadProject(SourceKind.B_SCRIPT, Optional.of(file));
    int nameIndex = arguments.indexOf("--target") == 0 ? 2 : 0;
    if (arguments.size() <= nameIndex) {
      throw new RefusalException(new DialectProblem.NoBuildScriptNamed());
    }
    List<String> scriptArguments = new ArrayList<>(arguments);
    String name = scriptArguments.remove(nameIndex);
    return context.runQuietly(
        project, Target.withArguments(context.requireTask(project, name), scriptArguments));
  }
}
