package jog.core.report.calls;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** The file that a tool reads when it starts in some folder, and the tasks that it has. */
record ToolFile(Project project, TaskFile file) {
  /** Reading another kind, such as nps's, may run the file. */
  private static final Set<SourceKind> READ_WITHOUT_RUNNING =
      Set.of(
          SourceKind.JOG,
          SourceKind.NPM,
          SourceKind.MAKE,
          SourceKind.JUST,
          SourceKind.TASK,
          SourceKind.DENO,
          SourceKind.COMPOSER);

  /** The file that a task came from. */
  static Optional<ToolFile> of(Callee callee) {
    Project project = callee.project();
    Task task = callee.task();
    List<ToolFile> files = filesOf(project, task.source());
    return files.size() == 1
        ? Optional.of(files.get(0))
        : project.fileOf(task).map(file -> new ToolFile(project, file));
  }

  static List<ToolFile> filesOf(Project project, SourceKind kind) {
    return (kind.isFallback() ? project.tree().fallback() : project.tree())
        .files().stream()
            .filter(file -> file.source() == kind)
            .map(file -> new ToolFile(project, file))
            .toList();
  }

  /** The file of a kind in exactly this folder. One that the project has is not read again. */
  static Optional<ToolFile> in(Project project, Path folder, SourceKind kind) {
    Optional<ToolFile> loaded =
        project.loadOptions().file().isPresent() ? Optional.empty() : own(project, folder, kind);
    return loaded.isPresent() || !READ_WITHOUT_RUNNING.contains(kind)
        ? loaded
        : project
            .host()
            .memo()
            .computeIfAbsent(
                kind.key() + " file in " + folder,
                () -> own(ProjectLoader.loadSource(project, folder, kind), folder, kind));
  }

  private static Optional<ToolFile> own(Project project, Path folder, SourceKind kind) {
    return filesOf(project, kind).stream().filter(each -> each.folder().equals(folder)).findFirst();
  }

  /**
   * The nearest file at or above a folder, within the repository.
   *
   * @param stops the names of entries that end the tool's search too
   */
  static Optional<ToolFile> nearest(Project project, Path start, SourceKind kind, String... stops) {
    Host host = project.host();
    for (Path folder : FilePaths.selfAndAncestors(start)) {
      Optional<ToolFile> found = in(project, folder, kind);
      if (found.isPresent()
          || host.isRepositoryRoot(folder)
          || Stream.of(stops).anyMatch(name -> host.exists(folder.resolve(name)))) {
        return found;
      }
    }
    return Optional.empty();
  }

  Path folder() {
    return FilePaths.parent(file.path());
  }

  /** The task of exactly this name or alias. */
  Optional<Callee> find(String name) {
    if (file.isBroken()) {
      return Optional.empty();
    }
    return Optional.ofNullable(memoized("names", this::tasksByName).get(name))
        .or(() -> file.unlisted().findInternal(name))
        .filter(task -> !task.isLocked())
        .map(task -> new Callee(project, task));
  }

  /** Adds a script's hook, if this file has it: a pre hook first, and a post hook last. */
  void addHook(List<Call> calls, Task script, String hook) {
    int index = hook.equals("pre" + script.name()) ? 0 : calls.size();
    find(hook).ifPresent(found -> calls.add(index, new Call(Call.Relation.HOOK, hook, found)));
  }

  private Map<String, Task> tasksByName() {
    Map<String, Task> tasks = new HashMap<>();
    for (Task task : file.tasks()) {
      tasks.putIfAbsent(task.name(), task);
    }
    for (Task task : file.tasks()) {
      task.metadata().aliases().forEach(alias -> tasks.putIfAbsent(alias, task));
    }
    return tasks;
  }

  /** The declared tasks that a glob matches, in the file's order. */
  List<Callee> matching(String glob, char separator) {
    return memoized(
        "matches of " + separator + glob,
        () -> {
          String start = glob.split("[*?\\[{\\\\]", 2)[0];
          Glob pattern = new Glob(glob, separator);
          return file.tasks().stream()
              .filter(task -> task.name().startsWith(start) && task.location().line() > 0)
              .filter(task -> pattern.matches(task.name()))
              .map(task -> new Callee(project, task))
              .toList();
        });
  }

  /** Whether a variable may decide which rule a name has. */
  boolean mayDependOn(String variable) {
    return memoized("use of " + variable, () -> file.unlisted().mayDependOn(variable));
  }

  private <T> T memoized(String what, Supplier<T> compute) {
    String key = what + " in " + file.source() + " " + file.path() + " " + file.tasks().size();
    return project.host().memo().computeIfAbsent(key, compute);
  }
}
