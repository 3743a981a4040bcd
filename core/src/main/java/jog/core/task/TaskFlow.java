package jog.core.task;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.Location;

/**
 * What surrounds a task's own command.
 *
 * @param confirm a question to agree to first, or empty
 * @param cleanup {@code finally}: each the name of a task, or else a command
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
    Preconditions preconditions) {
  public static final TaskFlow NONE =
      new TaskFlow(
          "", List.of(), List.of(), List.of(), List.of(), false, List.of(), Preconditions.NONE);

  /**
   * Other tasks, as a file names them.
   *
   * @param prefixes what to try before the name, in order
   */
  public record Reference(String text, Location location, List<String> prefixes) {}

  /** The other tasks that it runs, in a few words. */
  public String summary() {
    return Stream.of(
            part("needs ", needs), part("in order: ", series), part("together: ", parallel))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static String part(String label, List<Reference> references) {
    return references.isEmpty()
        ? ""
        : references.stream().map(Reference::text).collect(Collectors.joining(", ", label, ""));
  }
}
