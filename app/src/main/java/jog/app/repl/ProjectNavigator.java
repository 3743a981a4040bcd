package jog.app.repl;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import org.jspecify.annotations.Nullable;

/** Tracks a session's current folder, and caches the project that is loaded from there. */
final class ProjectNavigator {
  private final Path initialRoot;
  private final LoadOptions initialLoadOptions;
  private final SessionVariables variables;
  private Host baseHost;
  private @Nullable Project cachedProject;
  private @Nullable Path previousFolder;
  private @Nullable Path folderInPreviousProject;

  ProjectNavigator(Project initial, SessionVariables variables) {
    this.initialRoot = initial.root();
    this.initialLoadOptions = initial.loadOptions();
    this.variables = variables;
    this.baseHost = initial.host();
    this.cachedProject = withVariables(initial);
  }

  /** The current project, with the session's variables in its environment. */
  Project project() {
    if (cachedProject == null) {
      leaveDeletedFolder();
      cachedProject = withVariables(ProjectLoader.load(baseHost, loadOptions()));
    }
    return cachedProject;
  }

  /** Makes the next call of {@link #project} read the files again. */
  void invalidate() {
    cachedProject = null;
  }

  /** The host without the session's variables. It is available even if no project can be loaded. */
  Host baseHost() {
    return baseHost;
  }

  /** The registered name of the project, or else its title. */
  String projectName() {
    Project project = project();
    for (Map.Entry<String, Path> registered : project.config().projects().entrySet()) {
      if (baseHost.realPath(registered.getValue()).equals(project.root())) {
        return registered.getKey();
      }
    }
    return project.title();
  }

  void changeFolder(Path folder) {
    Path oldFolder = baseHost.directory();
    Path oldRoot = project().root();
    baseHost = baseHost.startedIn(folder);
    previousFolder = oldFolder;
    invalidate();
    if (!project().root().equals(oldRoot)) {
      folderInPreviousProject = oldFolder;
    }
  }

  /** Where {@code cd -} goes. */
  Optional<Path> previousFolder() {
    return Optional.ofNullable(previousFolder);
  }

  /** Where {@code use -} goes. */
  Optional<Path> folderInPreviousProject() {
    return Optional.ofNullable(folderInPreviousProject);
  }

  private void leaveDeletedFolder() {
    if (baseHost.isFolder(baseHost.directory())) {
      return;
    }
    Path nearest =
        FilePaths.selfAndAncestors(baseHost.directory()).stream()
            .filter(baseHost::isFolder)
            .findFirst()
            .orElse(baseHost.directory());
    baseHost = baseHost.startedIn(nearest);
  }

  /** Flags such as {@code --from} apply only in the initial project; {@code --file} everywhere. */
  private LoadOptions loadOptions() {
    boolean flagsApply =
        baseHost.directory().startsWith(initialRoot) || initialLoadOptions.file().isPresent();
    return flagsApply ? initialLoadOptions : LoadOptions.DEFAULT;
  }

  private Project withVariables(Project loaded) {
    return new Project(
        variables.applyTo(baseHost, loaded),
        loaded.config(),
        loaded.loadOptions(),
        loaded.root(),
        loaded.hasTaskFile(),
        loaded.tree());
  }
}
