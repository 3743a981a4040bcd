package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.workspace.WorkspacePackage;
import jog.core.task.Task;
import jog.core.task.UnlistedTasks;

/**
 * Under Yarn 2 and later, a name with a colon that just one package of a workspace has runs from
 * any of them, in that package.
 */
record YarnBerrySharedScripts(Host host, PackageJson packageJson) implements UnlistedTasks {
  @Override
  public Optional<Candidate> find(String name) {
    if (!name.contains(":") || packageJson.hasScript(name)) {
      return Optional.empty();
    }
    List<Task> tasks = new ArrayList<>();
    try {
      for (Path folder : packageFolders()) {
        PackageJson other = PackageJson.read(host, folder.resolve(PackageJson.FILE_NAME));
        for (Node.Field script : other.scripts().fields()) {
          if (script.key().equals(name) && other.hasScript(name)) {
            tasks.add(NpmReader.declaredTask(other, script, /* hasHooks= */ false));
          }
        }
      }
    } catch (RefusalException broken) {
      // Yarn refuses every name then.
      return Optional.empty();
    }
    // It counts as no rule of this file, or `-r` would run it once for each member.
    return tasks.size() == 1
        ? Optional.of(new Candidate(tasks.get(0), /* matchesRule= */ false))
        : Optional.empty();
  }

  /** The root and the members; none if this package is not among them. */
  private Set<Path> packageFolders() {
    Set<Path> folders = new LinkedHashSet<>();
    Optional<Workspace> workspace = Workspace.findEnclosing(host, packageJson.folder());
    if (workspace.isPresent()) {
      folders.add(workspace.get().root());
      for (WorkspacePackage member : workspace.get().contents(host).packages()) {
        folders.add(member.folder());
      }
    }
    return folders.contains(packageJson.folder()) ? folders : Set.of();
  }
}
