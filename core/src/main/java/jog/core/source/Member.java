package jog.core.source;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A workspace's package or a registered project. Its tasks are read when they are first needed. */
public final class Member {
  private final String name;
  private final Path folder;
  private final Set<String> dependencies;
  private final Supplier<Project> loader;
  private @Nullable Project project;

  Member(String name, Path folder, Set<String> dependencies, Supplier<Project> loader) {
    this.name = name;
    this.folder = folder;
    this.dependencies = dependencies;
    this.loader = loader;
  }

  public String name() {
    return name;
  }

  public Path folder() {
    return folder;
  }

  Set<String> dependencies() {
    return dependencies;
  }

  public Project project() {
    if (project == null) {
      project = loader.get();
    }
    return project;
  }
}
