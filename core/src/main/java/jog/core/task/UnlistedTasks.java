package jog.core.task;

import java.util.List;
import java.util.Optional;

/** The names that a file's tool may run although jog could not list them. */
public interface UnlistedTasks {
  /** For a file whose tasks are all listed. */
  UnlistedTasks NONE = name -> Optional.empty();

  /**
   * A task that passes a name to the tool.
   *
   * @param matchesRule whether a pattern or wildcard rule in the file matches the name; if not, the
   *     file only has parts that jog does not understand
   */
  record Candidate(Task task, boolean matchesRule) {}

  /** Returns nothing if the tool is sure to refuse the name. */
  Optional<Candidate> find(String name);

  /** The same for a name with words after it, which may change what the tool knows. */
  default Optional<Candidate> find(String name, List<String> words) {
    return find(name);
  }

  /** Whether the tool may accept the name as it is, so that it must not be taken for a prefix. */
  default boolean mayAccept(String name, List<String> words) {
    return find(name, words).isPresent();
  }

  /** A task that only the file's other tasks may call, for display. */
  default Optional<Task> findInternal(String name) {
    return Optional.empty();
  }

  /** Whether a variable's value may change which tasks the file has, or which rule one has. */
  default boolean mayDependOn(String variable) {
    return false;
  }
}
