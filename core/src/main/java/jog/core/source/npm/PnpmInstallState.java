package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Tells whether pnpm's check of the dependencies before a script could find anything to do. */
final class PnpmInstallState {
  private static final String STATE_FILE = "node_modules/.pnpm-workspace-state-v1.json";

  private PnpmInstallState() {}

  /** Whether pnpm has checked them since any file that declares them last changed. */
  static boolean isCurrent(Host host, Path root, Path packageFolder) {
    return host.memo()
        .computeIfAbsent("pnpm state " + root, () -> checkedProjects(host, root))
        .contains(packageFolder);
  }

  private static Set<Path> checkedProjects(Host host, Path root) {
    Node state;
    long checkedAt;
    try {
      state = Documents.read(host, root.resolve(STATE_FILE));
      checkedAt = (long) Double.parseDouble(state.text("lastValidatedTimestamp"));
    } catch (RefusalException | NumberFormatException missingOrUnknown) {
      return Set.of();
    }
    Set<Path> projects = new HashSet<>(List.of(root));
    for (Node.Field project : state.get("projects").fields()) {
      projects.add(host.resolve(root, project.key()));
    }
    List<Path> files = new ArrayList<>();
    files.add(root.resolve("pnpm-lock.yaml"));
    files.add(root.resolve(PackageManagerSigns.PNPM_WORKSPACE));
    for (Path project : projects) {
      files.add(project.resolve(PackageJson.FILE_NAME));
    }
    for (Path file : files) {
      if (host.modifiedMillis(file) > checkedAt) {
        return Set.of();
      }
    }
    return projects;
  }
}
