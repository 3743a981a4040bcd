package jog.app.workflow;

import java.util.List;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.task.TaskCommand;

/**
 * Has a real shell expand the globs and variables in a task's arguments.
 *
 * @param text the arguments as they were typed
 */
public record WordExpansion(String text) {
  /** The command to run. Its first word tells no arguments from one empty argument. */
  public TaskCommand command(Shell shell) {
    return new TaskCommand.Script(shell, List.of("printf '%s\\0' first " + text));
  }

  /** The words that the command printed. Refuses if the shell failed, as on a syntax error. */
  public List<String> words(int status, String output) {
    if (status != 0 || output.isEmpty()) {
      throw new RefusalException(new WorkflowProblem.ExpansionFailed(text));
    }
    List<String> words = List.of(output.split("\0", -1));
    return words.subList(1, Math.max(1, words.size() - 1));
  }
}
