package jog.core.source.procfile;

import java.util.List;
import jog.core.host.FilePaths;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.shell.ShellProblem;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** Has the system's shell run one line of a Procfile. */
record ProcfileRecipe(String name, ProcfileEntry entry) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(entry.command());
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    if (entry.command().indexOf('\0') >= 0) {
      throw new RefusalException(entry.location(), new ShellProblem.NulInCommand());
    }
    Shell shell = context.systemShell();
    String command =
        shell.language() == Shell.Language.POSIX
            ? PosixQuoting.withoutTrailingComments(entry.command())
            : entry.command();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Script(shell, List.of(command)),
            RelativePath.of(FilePaths.parent(entry.location().file())),
            ForemanEnvironment.of(context.host(), entry),
            ProcessSpec.Role.MAIN));
  }
}
