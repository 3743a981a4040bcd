package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.task.RelativePath;
import jog.core.testing.TestProject;

/** Lists the files whose changes would count. */
final class WatchedFiles {
  private WatchedFiles() {}

  /** The paths from the project's root, for globs that are relative to its current folder. */
  static List<String> of(TestProject project, String... globs) {
    Path base = project.host().directory();
    List<RelativePath> written =
        Stream.of(globs).map(glob -> new RelativePath(base, glob)).toList();
    WatchedTree tree =
        new WatchedTree(
            project.host(),
            WatchGlobs.byRoot(project.host(), base, written),
            new FolderEvents(new FolderEvents.Source() {}, warning -> {}));
    List<String> files = new ArrayList<>();
    for (WatchedFolder folder : tree.folders()) {
      folder.entries().keySet().stream()
          .filter(name -> folder.entry(name).counts())
          .forEach(
              name -> files.add(project.root().relativize(folder.path().resolve(name)).toString()));
    }
    return files;
  }
}
