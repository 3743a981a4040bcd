package jog.core.report;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Leaves out the tasks that other users of a repository do not have. */
public final class PersonalTaskFilter {
  /** The files and folders in the home that hold one user's tasks. */
  private static final List<String> PERSONAL_PATHS = List.of(".jog", ".nrg", ".nrg.json");

  private final Host host;
  private final Path repositoryRoot;

  private PersonalTaskFilter(Project project) {
    this.host = project.host();
    this.repositoryRoot = host.repositoryRoot(project.root()).orElse(project.root());
  }

  /** Returns the project without personal files, and without files outside its repository. */
  public static Project apply(Project project) {
    PersonalTaskFilter filter = new PersonalTaskFilter(project);
    return project.withFiles(
        project.tree().files().stream()
            .filter(filter::isShared)
            .map(filter::withoutPersonalIncludes)
            .toList());
  }

  /** Whether other users have a task that was found outside the project's own files. */
  static boolean isShared(Project project, Task task) {
    return !task.source().isPersonal()
        && new PersonalTaskFilter(project).isSharedPath(task.location().file());
  }

  private boolean isShared(TaskFile file) {
    // Any other catch-all file is found only through the user's own rules.
    boolean needsPersonalRules =
        file.source() == SourceKind.XFILE && !FilePaths.name(file.path()).matches("xfile|ngsfile");
    return !file.source().isPersonal() && !needsPersonalRules && isSharedPath(file.path());
  }

  private TaskFile withoutPersonalIncludes(TaskFile file) {
    return file.withTasks(
        file.tasks().stream()
            .filter(
                task ->
                    task.location().file().equals(file.path())
                        || isSharedPath(task.location().file()))
            .toList());
  }

  private boolean isSharedPath(Path file) {
    Path realPath = host.realPath(file);
    return realPath.startsWith(repositoryRoot)
        && !FilePaths.name(file).startsWith("jog.local.")
        && !isPersonalInHome(realPath);
  }

  /** The home itself may be a repository. */
  private boolean isPersonalInHome(Path realPath) {
    Path home = host.home().map(host::realPath).orElse(null);
    return home != null
        && PERSONAL_PATHS.stream().anyMatch(name -> realPath.startsWith(home.resolve(name)));
  }
}
