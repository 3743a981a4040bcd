package jog.core.source;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A workspace's package or a registered project. Its tasks are loaded on first use. */
public final class Member {
  private final String name;
  private final Path folder;
  private final Set<String> dependencyNames;
  private final boolean hasScripts;
  private final Supplier<Project> loader;
  private @Nullable Project project;

  Member(
      String name,
      Path folder,
      Set<String> dependencyNames,
      boolean hasScripts,
      Supplier<Project> loader) {
    this.hasScripts = hasScripts;
    this.name = name;
    this.folder = folder;
    this.dependencyNames = dependencyNames;
    this.loader = loader;
  }

  public String name() {
    return name;
  }

  public Path folder() {
    return folder;
  }

  Set<String> dependencyNames() {
    return dependencyNames;
  }

  /**
   * Whether it has a task to list, or a problem to show. A package with a script has, which spares
   * a menu the reading of its other files.
   */
  public boolean mayHaveTasks() {
    return hasScripts || project().tree().root().isSubmenu() || !project().problems().isEmpty();
  }

  public Project project() {
    if (project == null) {
      project = loader.get();
    }
    return project;
  }
}
