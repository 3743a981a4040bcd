package jog.core.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.source.npm.Workspace;
import jog.core.source.workspace.WorkspacePackage;

/** Gives each package of a workspace a name that selects it alone. */
final class MemberNames {
  private final Workspace workspace;
  private final Map<String, List<WorkspacePackage>> byPackageName = new HashMap<>();

  MemberNames(Workspace workspace, List<WorkspacePackage> packages) {
    this.workspace = workspace;
    // A root that is no ordinary member comes last, so that a member keeps a name that they share.
    for (boolean isDefault : List.of(true, false)) {
      for (WorkspacePackage found : packages) {
        if (found.isDefault() == isDefault) {
          byPackageName
              .computeIfAbsent(found.manifest().name(), unused -> new ArrayList<>())
              .add(found);
        }
      }
    }
  }

  /** The package's own name, or else its path. */
  String of(WorkspacePackage found) {
    String name = found.manifest().name();
    List<WorkspacePackage> namesakes = byPackageName.getOrDefault(name, List.of(found));
    boolean selectsSeveral =
        workspace.rules().allowsSharedNames()
            && namesakes.size() > 1
            && namesakes.get(1).isDefault();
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
