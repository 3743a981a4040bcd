package jog.core.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.DataProblem;
import jog.core.host.FilePaths;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/**
 * The tasks and problems that were read from one file.
 *
 * @param metadata the description is the file's title, and the message is the top menu's question
 * @param submenus the metadata of its submenus, by full name
 * @param dotenv the top-level {@code dotenv} key, which also applies to {@code -e} and the REPL
 * @param skippedSources the top-level {@code skip-sources} key
 * @param folder the folder in which the search found it, which for a nested path is not its parent
 */
public record TaskFile(
    SourceKind source,
    Path path,
    Metadata metadata,
    List<Task> tasks,
    Map<String, Metadata> submenus,
    List<Problem> problems,
    Optional<DotenvSetting> dotenv,
    UnlistedTasks unlisted,
    Set<SourceKind> skippedSources,
    Path folder) {
  public TaskFile(
      SourceKind source,
      Path path,
      Metadata metadata,
      List<Task> tasks,
      Map<String, Metadata> submenus,
      List<Problem> problems,
      Optional<DotenvSetting> dotenv) {
    this(
        source,
        path,
        metadata,
        tasks,
        submenus,
        problems,
        dotenv,
        UnlistedTasks.NONE,
        Set.of(),
        path.getParent() == null ? path : FilePaths.parent(path));
  }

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
      throw new RefusalException(Location.of(path), new TaskProblem.TooManyTasks());
    }
  }

  public static TaskFile of(SourceKind source, Path path, List<Task> tasks) {
    return new TaskFile(source, path, Metadata.EMPTY, tasks, Map.of(), List.of());
  }

  public static TaskFile ofProblems(SourceKind source, Path path, List<Problem> problems) {
    return new TaskFile(source, path, Metadata.EMPTY, List.of(), Map.of(), problems);
  }

  /**
   * A file that jog can read but its tool refuses. Its tasks are hidden and cannot run. They keep
   * their names, so that only those names are refused.
   */
  public static TaskFile refusedByItsTool(
      SourceKind source, Path path, List<Task> tasks, List<Problem> problems) {
    List<Task> hidden = new ArrayList<>();
    // After a YAML or JSON error some names are missing, so none is kept and any name may be
    // defined.
    if (problems.stream().noneMatch(problem -> problem.detail() instanceof DataProblem)) {
      tasks.forEach(task -> hidden.add(task.withVisibility(Metadata.Visibility.HIDDEN)));
    }
    return of(source, path, hidden).withProblems(problems);
  }

  /** Whether it is broken so that jog cannot tell which names it has. */
  public boolean hasUnknownNames() {
    return tasks.isEmpty() && isBroken();
  }

  /** Whether the file has an error, as opposed to only warnings. */
  public boolean isBroken() {
    for (Problem problem : problems) {
      if (problem.isError()) {
        return true;
      }
    }
    return false;
  }

  /** The name to display. A folder of scripts includes its parent, as in {@code .jog/scripts}. */
  public String name() {
    if (source == SourceKind.SAVED) {
      return "saved";
    }
    if (source.isFallback()) {
      return folder.relativize(path).toString();
    }
    String name = FilePaths.name(path);
    return name.equals("scripts") ? FilePaths.name(FilePaths.parent(path)) + "/" + name : name;
  }

  public TaskFile withoutProblems() {
    return withProblems(List.of());
  }

  public TaskFile withProblems(List<Problem> newProblems) {
    return new TaskFile(
        source,
        path,
        metadata,
        tasks,
        submenus,
        newProblems,
        dotenv,
        unlisted,
        skippedSources,
        folder);
  }

  public TaskFile withUnlisted(UnlistedTasks newUnlisted) {
    return new TaskFile(
        source,
        path,
        metadata,
        tasks,
        submenus,
        problems,
        dotenv,
        newUnlisted,
        skippedSources,
        folder);
  }

  public TaskFile withTasks(List<Task> newTasks) {
    return new TaskFile(
        source,
        path,
        metadata,
        newTasks,
        submenus,
        problems,
        dotenv,
        unlisted,
        skippedSources,
        folder);
  }

  public TaskFile withSkippedSources(Set<SourceKind> sources) {
    return new TaskFile(
        source, path, metadata, tasks, submenus, problems, dotenv, unlisted, sources, folder);
  }

  public TaskFile withFolder(Path newFolder) {
    return new TaskFile(
        source,
        path,
        metadata,
        tasks,
        submenus,
        problems,
        dotenv,
        unlisted,
        skippedSources,
        newFolder);
  }
}
