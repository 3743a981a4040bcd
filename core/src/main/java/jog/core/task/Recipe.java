package jog.core.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a source runs one of its tasks. Asking a recipe runs nothing. */
public interface Recipe {
  /** Runs nothing. */
  Recipe EMPTY =
      new Recipe() {
        @Override
        public List<String> commandsAsWritten() {
          return List.of();
        }

        @Override
        public List<ProcessSpec> processes(RecipeContext context) {
          return List.of();
        }
      };

  /** The commands as the file has them. */
  List<String> commandsAsWritten();

  /** What to start, in order, hooks included. */
  List<ProcessSpec> processes(RecipeContext context);

  /** The names of the tasks that {@link #processes} runs as hooks. */
  default List<String> hookNames() {
    return List.of();
  }

  /** Another command, to run where and how the task's own does. */
  default Optional<ProcessSpec> auxiliaryProcess(
      String label, List<String> lines, RecipeContext context) {
    return Optional.empty();
  }

  /** The commands for each OS that the file names, and under {@code default} for the others. */
  default Map<String, List<String>> commandsByOs() {
    return Map.of("default", commandsAsWritten());
  }

  /** Its folder, shell and environment as written, each after a word that says which it is. */
  default List<Map.Entry<String, String>> settingsAsWritten() {
    return List.of();
  }

  /** Whether its file asks that commands are not shown before they run. */
  default boolean isSilent() {
    return false;
  }
}
