package jog.core.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import jog.core.host.Host;
import jog.core.source.workspace.Manifest;
import jog.core.source.workspace.WorkspacePackage;
import jog.core.task.SourceKind;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's package, a subproject or a registered project. Its tasks are loaded on first use.
 */
public final class Member {
  private final String name;
  private final Path folder;
  private final Optional<WorkspacePackage> workspacePackage;
  private final Supplier<Project> loader;
  private @Nullable Project project;

  Member(
      String name,
      Path folder,
      Optional<WorkspacePackage> workspacePackage,
      Supplier<Project> loader) {
    this.name = name;
    this.folder = folder;
    this.workspacePackage = workspacePackage;
    this.loader = loader;
  }

  /** No other member has it. It is the path where the package's name is missing or shared. */
  public String name() {
    return name;
  }

  public Path folder() {
    return folder;
  }

  /** Empty unless it is a workspace's package. */
  public Optional<Manifest> manifest() {
    return workspacePackage.map(WorkspacePackage::manifest);
  }

  /** The name in its manifest; empty if there is none. */
  public String packageName() {
    return manifest().map(Manifest::name).orElse("");
  }

  /** The folders of the members that it depends on in some way. */
  Set<Path> related(Function<WorkspacePackage, Set<Path>> relation) {
    return workspacePackage.map(relation).orElse(Set.of());
  }

  /** False for a workspace's root that takes part only where it is asked for. */
  boolean isDefault() {
    return workspacePackage.map(WorkspacePackage::isDefault).orElse(true);
  }

  /** Whether it has a task to list, or a problem to show. */
  public boolean hasSomethingToShow(Project parent) {
    return isSureToHaveTasks(parent)
        || project().tree().complete().root().isSubmenu()
        || !project().problems().isEmpty();
  }

  /** Tells without reading its files, which keeps a menu quick. False means "not sure". */
  private boolean isSureToHaveTasks(Project parent) {
    LoadOptions options = parent.loadOptions();
    if (!options.hidden().isEmpty()) {
      return false;
    }
    Optional<Manifest> manifest = manifest();
    // A subproject has no manifest, and the scan has found its tasks.
    return manifest.isEmpty()
        || (manifest.get().hasScripts()
            && options.source().isEmpty()
            && SkippedSources.of(parent).allows(SourceKind.NPM, options));
  }

  /** Whether jog was called by this same script, which must then not start again. */
  public boolean isRunningScript(Host host, String script) {
    return script.equals(host.env("npm_lifecycle_event"))
        && (folder.toString().equals(host.env("PNPM_SCRIPT_SRC_DIR"))
            || folder.resolve("package.json").toString().equals(host.env("npm_package_json")));
  }

  public Project project() {
    if (project == null) {
      project = loader.get();
    }
    return project;
  }
}
