package jog.core.source.python;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;

/** Finds the uv workspace that a project belongs to. */
final class UvWorkspace {
  private UvWorkspace() {}

  /** As in uv, only the nearest {@code pyproject.toml} above can be the root. */
  static Optional<Path> rootAbove(Host host, Path member) {
    for (Path folder : FilePaths.selfAndAncestors(member)) {
      if (!folder.equals(member) && host.isFile(folder.resolve(Pyproject.FILE_NAME))) {
        Node workspace = Pyproject.orEmpty(host, folder).at("tool", "uv", "workspace");
        return matches(folder, workspace.get("members"), member)
                && !matches(folder, workspace.get("exclude"), member)
            ? Optional.of(folder)
            : Optional.empty();
      } else if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean matches(Path root, Node globs, Path member) {
    String path =
        root.relativize(member).toString().replace(root.getFileSystem().getSeparator(), "/");
    return globs.texts().stream()
        .map(glob -> glob.replaceFirst("^\\./", "").replaceFirst("/$", ""))
        .anyMatch(glob -> new Glob(glob, '/').matches(path));
  }
}
