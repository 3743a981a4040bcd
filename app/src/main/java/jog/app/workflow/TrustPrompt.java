package jog.app.workflow;

import java.util.List;
import jog.core.source.Project;
import jog.core.store.TrustStore;
import jog.core.task.LockedRecipe;
import jog.core.task.Task;

/** Asks whether jog may run the code of locked sources. {@code --yes} never answers this. */
public record TrustPrompt(AppContext context) {
  /** Asks for each source in turn, and returns whether any is trusted now. */
  public boolean offer(Project project, List<Task> lockedTasks) {
    if (!context.console().canAsk()) {
      return false;
    }
    boolean granted = false;
    for (Task task : lockedTasks) {
      LockedRecipe locked = (LockedRecipe) task.recipe();
      String question =
          "Listing the tasks of "
              + project.host().displayPath(locked.source())
              + " runs its code, and all that it requires. Trust it?";
      if (context.ui().prompter().confirm(question)) {
        new TrustStore(project.host()).grant(locked.source(), locked.codeFiles());
        granted = true;
      }
    }
    return granted;
  }
}
