package jog.core.source;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jog.core.source.npm.Workspace;
import jog.core.source.workspace.WorkspacePackage;

/** Gives each package of a workspace a name that selects it alone. */
final class MemberNames {
  private final Workspace workspace;
  private final Map<String, List<WorkspacePackage>> byPackageName;

  MemberNames(Workspace workspace, List<WorkspacePackage> packages) {
    this.workspace = workspace;
    // A root that is no ordinary member comes last, so that a member keeps a name that they share.
    this.byPackageName =
        packages.stream()
            .sorted(Comparator.comparing(found -> !found.isDefault()))
            .collect(Collectors.groupingBy(found -> found.manifest().name()));
  }

  /** The package's own name, or else its path. */
  String of(WorkspacePackage found) {
    String name = found.manifest().name();
    List<WorkspacePackage> namesakes = byPackageName.getOrDefault(name, List.of(found));
    boolean selectsSeveral =
        workspace.rules().allowsSharedNames()
            && namesakes.stream().filter(WorkspacePackage::isDefault).count() > 1;
    if (!name.isEmpty() && !selectsSeveral && namesakes.get(0).folder().equals(found.folder())) {
      return name;
    }
    String path = workspace.root().relativize(found.folder()).toString();
    if (path.isEmpty()) {
      return ".";
    }
    return byPackageName.containsKey(path) ? "./" + path : path;
  }
}
