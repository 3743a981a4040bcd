package jog.core.source.npm;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Tells which package manager a package belongs to. */
public final class PackageManagerDetector {
  private PackageManagerDetector() {}

  /** The nearest folder with a sign decides, up to the repository's root. With none, it is npm. */
  public static PackageManagerKind detect(Host host, Path packageFolder) {
    return find(host, packageFolder).kind();
  }

  static ManagerDetection find(Host host, Path packageFolder) {
    return host.memo()
        .computeIfAbsent("manager of " + packageFolder, () -> search(host, packageFolder));
  }

  private static ManagerDetection search(Host host, Path packageFolder) {
    for (Path folder : FilePaths.selfAndAncestors(packageFolder)) {
      boolean isOwn = folder.equals(packageFolder);
      // A lock file in the home is an accident, and says nothing of the projects below it.
      if (!isOwn && folder.equals(host.home().orElse(null))) {
        break;
      }
      Optional<ManagerDetection> found = PackageManagerSigns.read(host, folder, isOwn);
      if (host.isRepositoryRoot(folder)) {
        return found.orElse(ManagerDetection.npm(packageFolder));
      } else if (found.isPresent()) {
        return ofEnclosingWorkspace(host, folder).orElse(found.get());
      }
    }
    return ManagerDetection.npm(packageFolder);
  }

  /** A member is installed by its root's package manager, whatever files were left in it. */
  private static Optional<ManagerDetection> ofEnclosingWorkspace(Host host, Path folder) {
    Path parent = folder.getParent();
    if (parent == null) {
      return Optional.empty();
    }
    try {
      Optional<Workspace> workspace = Workspace.findEnclosing(host, parent);
      return workspace.isPresent() && workspace.get().contains(host, folder)
          ? PackageManagerSigns.read(host, workspace.get().root(), false)
          : Optional.empty();
    } catch (RefusalException broken) {
      // It is reported when the members are listed.
      return Optional.empty();
    }
  }
}
