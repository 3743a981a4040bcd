package jog.core.source.cargo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/**
 * The packages that cargo works on where no flag names one.
 *
 * @param packages may lack those with no binary and no benchmark
 * @param isRootPackage whether that is just the manifest's own package
 * @param leavesOutMembers whether {@code --workspace} may select more
 */
record CargoSelection(
    List<CargoPackage> packages, boolean isRootPackage, boolean leavesOutMembers) {
  /** A member's broken manifest goes to {@code problems}, and hides no other member. */
  static CargoSelection read(Host host, Path file, Consumer<Problem> problems) {
    Node manifest = TomlReader.read(host, file);
    Node workspace = manifest.get("workspace");
    Optional<CargoPackage> root = CargoPackage.of(host, file, manifest);
    if (root.isEmpty() && !manifest.has("workspace")) {
      throw new RefusalException(manifest.location(), new CargoProblem.NoPackageOrWorkspace());
    }
    boolean hasDefaults = workspace.has("default-members");
    if (root.isPresent() && !hasDefaults) {
      boolean hasOthers =
          workspace.get("members").texts().stream().anyMatch(member -> !member.equals("."));
      return new CargoSelection(List.of(root.get()), /* isRootPackage= */ true, hasOthers);
    }
    List<CargoPackage> packages = new ArrayList<>();
    Node patterns = workspace.get(hasDefaults ? "default-members" : "members");
    for (Path folder : memberFolders(host, FilePaths.parent(file), patterns, workspace)) {
      Path member = folder.resolve(CargoReader.MANIFEST);
      try {
        if (host.isFile(member) && CargoPackage.mayHaveTargets(host, member)) {
          CargoPackage.of(host, member, TomlReader.read(host, member)).ifPresent(packages::add);
        }
      } catch (RefusalException broken) {
        broken.problems().forEach(problems);
      }
    }
    return new CargoSelection(packages, /* isRootPackage= */ false, hasDefaults);
  }

  /** {@code exclude} does not apply at or below a member that is named without a pattern. */
  private static Set<Path> memberFolders(Host host, Path root, Node patterns, Node workspace) {
    Set<Path> excluded = paths(host, root, workspace.get("exclude"));
    Set<Path> named = paths(host, root, workspace.get("members"));
    Set<Path> folders = new LinkedHashSet<>();
    for (String pattern : new LinkedHashSet<>(patterns.texts())) {
      for (Path folder : Glob.expand(host, root, pattern)) {
        List<Path> enclosing = FilePaths.selfAndAncestors(folder);
        if (enclosing.stream().noneMatch(excluded::contains)
            || enclosing.stream().anyMatch(named::contains)) {
          folders.add(folder);
        }
      }
    }
    return folders;
  }

  private static Set<Path> paths(Host host, Path root, Node list) {
    return list.texts().stream()
        .filter(path -> !Glob.isPattern(path))
        .map(path -> host.resolve(root, path))
        .collect(Collectors.toSet());
  }

  boolean hasBenches() {
    return packages.stream().anyMatch(CargoPackage::hasBenches);
  }
}
