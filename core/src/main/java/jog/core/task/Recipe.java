package jog.core.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a source runs one of its tasks. Asking a recipe runs nothing. */
public interface Recipe {
  /** Runs nothing. */
  Recipe NOTHING =
      new Recipe() {
        @Override
        public List<String> written() {
          return List.of();
        }

        @Override
        public List<Call> calls(Circumstances circumstances) {
          return List.of();
        }
      };

  /** The commands as the file has them. */
  List<String> written();

  /** What to start, in order, hooks included. */
  List<Call> calls(Circumstances circumstances);

  /** The names of the tasks that {@link #calls} runs as hooks. */
  default List<String> hooks() {
    return List.of();
  }

  /** Another command, to run where and how the task's own does. */
  default Optional<Call> beside(String label, List<String> lines, Circumstances circumstances) {
    return Optional.empty();
  }

  /** The commands for each OS that the file names, and under {@code default} for the others. */
  default Map<String, List<String>> branches() {
    return Map.of("default", written());
  }

  /** Its folder, shell and environment as written, each after a word that says which it is. */
  default List<Map.Entry<String, String>> setting() {
    return List.of();
  }

  /** Whether its file asks that commands are not shown before they run. */
  default boolean isSilent() {
    return false;
  }
}
