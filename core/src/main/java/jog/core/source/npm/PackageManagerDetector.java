package jog.core.source.npm;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Tells which package manager a package belongs to. */
public final class PackageManagerDetector {
  private PackageManagerDetector() {}

  /** The nearest folder with a sign decides, up to the repository's root. With none, it is npm. */
  public static PackageManagerKind detect(Host host, Path packageFolder) {
    for (Path folder : FilePaths.selfAndAncestors(packageFolder)) {
      Optional<PackageManagerKind> found =
          host.memo().computeIfAbsent("package manager " + folder, () -> detectAt(host, folder));
      if (found.isPresent()) {
        return found.get();
      } else if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return PackageManagerKind.NPM;
  }

  private static Optional<PackageManagerKind> detectAt(Host host, Path folder) {
    Optional<PackageManagerKind> declared = declaredAt(host, folder);
    if (declared.isPresent()) {
      return declared;
    }
    Predicate<String> present = host.nameLookup(folder);
    if (present.test("pnpm-workspace.yaml") || present.test("pnpm-lock.yaml")) {
      return Optional.of(PackageManagerKind.PNPM);
    } else if (present.test("bun.lock") || present.test("bun.lockb")) {
      return Optional.of(PackageManagerKind.BUN);
    } else if (present.test(".yarnrc.yml")) {
      return Optional.of(PackageManagerKind.YARN_BERRY);
    } else if (present.test("yarn.lock")) {
      return Optional.of(PackageManagerKind.YARN_1);
    }
    return present.test("package-lock.json")
        ? Optional.of(PackageManagerKind.NPM)
        : Optional.empty();
  }

  private static Optional<PackageManagerKind> declaredAt(Host host, Path folder) {
    Path file = folder.resolve(PackageJson.FILE_NAME);
    if (!host.isFile(file)) {
      return Optional.empty();
    }
    String declared;
    try {
      declared = PackageJson.read(host, file).json().text("packageManager");
    } catch (RefusalException broken) {
      // It is reported when its tasks are read.
      return Optional.empty();
    }
    if (declared.startsWith("yarn@")) {
      return Optional.of(
          declared.startsWith("yarn@1.")
              ? PackageManagerKind.YARN_1
              : PackageManagerKind.YARN_BERRY);
    }
    for (PackageManagerKind manager : PackageManagerKind.values()) {
      if (declared.startsWith(manager.program() + "@")) {
        return Optional.of(manager);
      }
    }
    return Optional.empty();
  }
}
