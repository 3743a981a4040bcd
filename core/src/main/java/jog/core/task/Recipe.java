package jog.core.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a source runs one of its tasks. No method here starts a process. */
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

  /** The commands as they appear in the file. */
  List<String> commandsAsWritten();

  /** The processes to start, in order, including hooks. */
  List<ProcessSpec> processes(RecipeContext context);

  /** The names of the tasks that {@link #processes} runs as hooks. */
  default List<String> hookNames() {
    return List.of();
  }

  /** Runs other lines, such as {@code finally}'s, with the task's folder, shell and environment. */
  default Optional<ProcessSpec> auxiliaryProcess(
      String label, List<String> lines, RecipeContext context) {
    return Optional.empty();
  }

  /** The commands for each OS that the file names, and under {@code default} for the others. */
  default Map<String, List<String>> commandsByOs() {
    return Map.of("default", commandsAsWritten());
  }

  /** The folder, shell and environment as written, as pairs of a label and a value. */
  default List<Map.Entry<String, String>> settingsAsWritten() {
    return List.of();
  }

  /** Whether the file turns off the echo of commands before they run. */
  default boolean isSilent() {
    return false;
  }

  /** What the tool that runs the task will do; empty if jog runs it, or decides only in a plan. */
  default Optional<Delegation> delegation() {
    return Optional.empty();
  }

  /** Present if the words after the task's name do not follow jog's own rule. */
  default Optional<WordParser> wordParser() {
    return Optional.empty();
  }
}
