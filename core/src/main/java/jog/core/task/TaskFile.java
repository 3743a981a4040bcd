package jog.core.task;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/**
 * What one file contributes.
 *
 * @param metadata the file's title is its description; its message is the top menu's question
 * @param submenus what the file says of its submenus, by full name
 * @param dotenv its top entry's key, which also applies to {@code -e} and the REPL
 */
public record TaskFile(
    SourceKind source,
    Path path,
    Metadata metadata,
    List<Task> tasks,
    Map<String, Metadata> submenus,
    List<Problem> problems,
    Optional<DotenvSetting> dotenv) {
  public TaskFile(
      SourceKind source,
      Path path,
      Metadata metadata,
      List<Task> tasks,
      Map<String, Metadata> submenus,
      List<Problem> problems) {
    this(source, path, metadata, tasks, submenus, problems, Optional.empty());
  }

  public TaskFile {
    if (tasks.size() > Limits.MAX_TASKS) {
      throw new RefusalException(
          Location.of(path),
          "the file has more than " + Limits.MAX_TASKS + " tasks",
          "Split the project.");
    }
  }

  public static TaskFile of(SourceKind source, Path path, List<Task> tasks) {
    return new TaskFile(source, path, Metadata.EMPTY, tasks, Map.of(), List.of());
  }

  public static TaskFile ofProblems(SourceKind source, Path path, List<Problem> problems) {
    return new TaskFile(source, path, Metadata.EMPTY, List.of(), Map.of(), problems);
  }

  public boolean isBroken() {
    return !problems.isEmpty() && problems.stream().anyMatch(Problem::isError);
  }

  public String name() {
    String name = FilePaths.name(path);
    return source == SourceKind.SAVED
        ? "saved"
        : name.equals("scripts") ? FilePaths.name(FilePaths.parent(path)) + "/" + name : name;
  }

  public TaskFile withoutProblems() {
    return new TaskFile(source, path, metadata, tasks, submenus, List.of(), dotenv);
  }

  public TaskFile withTasks(List<Task> others) {
    return new TaskFile(source, path, metadata, others, submenus, problems, dotenv);
  }
}
