package jog.core.run;

import java.util.List;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.text.Printer;

/** The script that started jog, while it waits to take over. */
public interface Launcher {
  /** Has it run this script once the JVM has ended. */
  void handOff(String script);

  /** Has it start jog again in its own place, so that signals reach the JVM. */
  void restart(String replay);

  /** Keeps what the project has printed for these words, if the launcher would look for it. */
  void keepOutput(Project project, List<String> words, String output);

  /**
   * Keeps a task's plan, if these words and then its exact name are all that stood before its
   * arguments.
   */
  void keepTask(Project project, List<String> words, Task task, Printer err);
}
