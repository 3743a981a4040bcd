package jog.core.source.spi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.ProblemDetail;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.UnlistedTasks;

/**
 * Collects the tasks of one file of a {@linkplain SourceKind#isFallback fallback source}, and puts
 * the source's prefix before their names. Of two tasks with one name, the first stays.
 */
public final class PrefixedTasks {
  private final SourceKind kind;
  private final Path file;
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private UnlistedTasks unlisted = UnlistedTasks.NONE;

  public PrefixedTasks(SourceKind kind, Path file) {
    this.kind = kind;
    this.file = file;
  }

  public String fullName(String shortName) {
    return kind.prefix() + shortName;
  }

  public boolean has(String shortName) {
    return tasks.containsKey(fullName(shortName));
  }

  /** Adds a conventional task: a tool's command line, run in the file's folder. */
  public void addCommand(String shortName, String description, List<String> words) {
    add(
        shortName,
        Location.of(file),
        Metadata.ofDescription(description),
        new DelegatedRecipe(fullName(shortName), words, FilePaths.parent(file)));
  }

  /** Adds a task, unless a tool would take its name for a flag. Its aliases get the prefix too. */
  public void add(String shortName, Location location, Metadata metadata, Recipe recipe) {
    if (DelegatedRecipe.isSafeName(shortName)) {
      List<String> aliases = metadata.aliases().stream().map(this::fullName).toList();
      Metadata prefixed =
          new Metadata(
              metadata.description(),
              metadata.message(),
              aliases,
              metadata.visibility(),
              metadata.section());
      add(new Task(fullName(shortName), kind, location, prefixed, recipe));
    }
  }

  /** Adds a task that has its full name already, such as one with variables or needs. */
  public void add(Task task) {
    tasks.putIfAbsent(task.name(), task);
  }

  /**
   * For a file that may have tasks that jog cannot see. Any other name with the prefix goes to the
   * tool, and one more task says so and has the tool list them.
   *
   * @param commandFor the tool's command line for a name without the prefix
   */
  public void passOtherNames(
      Function<String, Recipe> commandFor, String listingName, Recipe listing) {
    String description =
        "List all tasks. jog may see only some, and passes on any " + fullName("NAME");
    add(listingName, Location.of(file), Metadata.ofDescription(description), listing);
    passOtherNamesUnlisted(name -> true, commandFor);
  }

  /** As {@link #passOtherNames}, for a tool that cannot list its names. No task is added. */
  public void passOtherNamesUnlisted(
      Predicate<String> mayExist, Function<String, Recipe> commandFor) {
    unlisted =
        name -> {
          String shortName =
              name.startsWith(kind.prefix()) ? name.substring(kind.prefix().length()) : "";
          if (!DelegatedRecipe.isSafeName(shortName) || !mayExist.test(shortName)) {
            return Optional.empty();
          }
          Task task =
              new Task(name, kind, Location.of(file), Metadata.EMPTY, commandFor.apply(shortName));
          return Optional.of(new UnlistedTasks.Candidate(task, /* matchesRule= */ false));
        };
  }

  public void warn(Location location, ProblemDetail detail) {
    problems.add(Problem.warning(location, detail));
  }

  /** Keeps a problem of a further file as a warning, so that the other tasks stay. */
  public void warn(Problem problem) {
    problems.add(Problem.warning(problem.location(), problem.detail()));
  }

  /** A file with no task and no warning counts as absent. */
  public TaskFile toFile() {
    return TaskFile.of(kind, file, List.copyOf(tasks.values()))
        .withProblems(List.copyOf(problems))
        .withUnlisted(unlisted);
  }
}
