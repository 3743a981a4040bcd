package jog.core.source.scripts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import jog.core.git.GitFiles;
import jog.core.git.IgnoreRules;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import org.jspecify.annotations.Nullable;

/** The files of one folder that git ignores. A file that it tracks is not among them. */
final class IgnoredFiles {
  private final Host host;
  private final Path folder;
  private final boolean ignoresFolder;
  private final IgnoreRules rules;
  private @Nullable Path repository;

  IgnoredFiles(Host host, Path folder) {
    this.host = host;
    Path project = host.realPath(FilePaths.parent(folder));
    this.folder = project.resolve(folder.getFileName());
    IgnoreRules outer = IgnoreRules.in(project, new GitFiles(host));
    this.ignoresFolder = outer.ignores(FilePaths.name(folder), /* isFolder= */ true);
    this.rules = outer.inSubfolder(folder.getFileName());
    for (Path above : FilePaths.selfAndAncestors(this.folder)) {
      // The rules are not read through Host, so a cached plan would otherwise miss a change.
      if (host.exists(above.resolve(IgnoreRules.FILE_NAME))) {
        host.recordTimestamp(above.resolve(IgnoreRules.FILE_NAME));
      }
      if (host.isRepositoryRoot(above)) {
        repository = above;
        break;
      }
    }
  }

  boolean contains(String name) {
    return IgnoreRules.isAlwaysIgnored(name)
        || ((ignoresFolder || rules.ignores(name, /* isFolder= */ false)) && !isTracked(name));
  }

  /**
   * Looks for the path in git's index, where it stands between its length and a NUL. An index that
   * shortens paths, or that lies elsewhere, gives false.
   */
  private boolean isTracked(String name) {
    if (repository == null) {
      return false;
    }
    Path file = repository.resolve(".git/index");
    String index =
        host.memo()
            .computeIfAbsent("index " + file, () -> host.readStart(file, Limits.MAX_FILE_BYTES));
    String path = repository.relativize(folder.resolve(name)).toString().replace('\\', '/');
    byte[] bytes = path.getBytes(StandardCharsets.UTF_8);
    char lowByteOfLength = (char) (bytes.length & 0xFF);
    return index.contains(lowByteOfLength + new String(bytes, StandardCharsets.ISO_8859_1) + "\0");
  }
}
