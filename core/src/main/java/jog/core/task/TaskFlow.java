package jog.core.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.Location;

/**
 * What runs before and after a task's own command, and under which conditions.
 *
 * @param confirm a question that the user must confirm first, or empty
 * @param cleanup the items of {@code finally}; each is a task name, or else a command
 * @param watch globs, each with the folder that it is relative to
 */
public record TaskFlow(
    String confirm,
    List<Reference> needs,
    List<Reference> series,
    List<Reference> parallel,
    List<Reference> cleanup,
    boolean ignoreErrors,
    List<RelativePath> watch,
    Preconditions preconditions,
    Optional<ServiceSettings> service) {
  public static final TaskFlow NONE =
      new TaskFlow(
          "",
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          List.of(),
          Preconditions.NONE,
          Optional.empty());

  /**
   * A reference to other tasks, as written in a file.
   *
   * @param prefixes the submenu prefixes under which the name is looked up, in order
   */
  public record Reference(String text, Location location, List<String> prefixes) {}

  /** The other tasks that it runs, as in "needs build; together: lint, test". */
  public String summary() {
    return Stream.of(
            describe("needs ", needs),
            describe("in order: ", series),
            describe("together: ", parallel))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String describe(String label, List<Reference> references) {
    return references.isEmpty()
        ? ""
        : references.stream().map(Reference::text).collect(Collectors.joining(", ", label, ""));
  }
}
