package jog.core.source.workspace;

import java.nio.file.Path;
import java.util.Set;

/**
 * A package of a workspace, and its place among the others.
 *
 * @param isDefault false for a root that takes part only where it is asked for
 * @param dependencies the folders of those that it depends on in the package manager's own graph
 * @param runtimeDependencies those among them that it needs in production
 * @param links the folders of those that it names outright, as with {@code link:}, and that this
 *     graph leaves out
 */
public record WorkspacePackage(
    Manifest manifest,
    boolean isDefault,
    Set<Path> dependencies,
    Set<Path> runtimeDependencies,
    Set<Path> links) {
  public Path folder() {
    return manifest.folder();
  }
}
