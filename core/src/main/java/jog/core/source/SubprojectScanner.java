package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.git.GitFiles;
import jog.core.git.IgnoreRules;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;

/** Finds the projects one or two levels below a folder, by their files' names. */
final class SubprojectScanner {
  private static final int MAX_DEPTH = 2;

  /** Keeps the menu quick in a folder of data. */
  private static final int MAX_FOLDERS = 2000;

  /**
   * Other people's code, build output and tests' input, even where git tracks them. In lower case.
   */
  private static final Set<String> SKIPPED_FOLDERS =
      Set.of(
          "node_modules",
          "bower_components",
          "vendor",
          "vendored",
          "_vendor",
          "third_party",
          "third-party",
          "thirdparty",
          "3rdparty",
          "external",
          "externals",
          "extern",
          "deps",
          "pods",
          "venv",
          "site-packages",
          "__pycache__",
          "target",
          "dist",
          "_build",
          "testdata",
          "test-data",
          "test_data",
          "test-fixtures",
          "fixtures",
          "__fixtures__");

  /** Tests' input whose last name alone could be a project's. */
  private static final Set<String> TEST_INPUT = Set.of("data", "resources", "assets");

  private static final Set<String> TEST_FOLDERS = Set.of("test", "tests", "spec");

  private final Host host;
  private final Set<Path> excluded;
  private final Predicate<Path> hasTasks;
  private final Map<String, List<SourceReader>> readersByFileName = new HashMap<>();
  private final List<Path> found = new ArrayList<>();
  private int folderCount;

  /**
   * Prepares one scan.
   *
   * @param excluded folders that are known already, such as a workspace's members
   * @param hasTasks asked about a folder only if its files' names cannot tell
   */
  SubprojectScanner(
      Host host, List<SourceReader> readers, Set<Path> excluded, Predicate<Path> hasTasks) {
    this.host = host;
    this.excluded = excluded;
    this.hasTasks = hasTasks;
    for (SourceReader reader : readers) {
      for (String name : reader.marksProject() ? reader.fileNames() : List.<String>of()) {
        readersByFileName.computeIfAbsent(name, unused -> new ArrayList<>()).add(reader);
      }
    }
  }

  /** Returns their folders, with those one level down first. */
  List<Path> scan(Path root) {
    List<Path> folders = candidateFolders(host.list(root));
    if (!folders.isEmpty()) {
      scan(root, folders, IgnoreRules.in(root, new GitFiles(host)), 1);
    }
    found.sort((first, second) -> first.getNameCount() - second.getNameCount());
    return found;
  }

  private void scan(Path parent, List<Path> folders, IgnoreRules rules, int depth) {
    host.recordTimestamp(parent.resolve(IgnoreRules.FILE_NAME));
    for (Path folder : folders) {
      if (rules.ignores(FilePaths.name(folder), /* isFolder= */ true)
          || ++folderCount > MAX_FOLDERS) {
        continue;
      }
      List<Path> entries = host.list(folder);
      if (isProject(folder, entries)) {
        found.add(folder);
      } else if (depth < MAX_DEPTH) {
        List<Path> subfolders = candidateFolders(entries);
        if (!subfolders.isEmpty()) {
          scan(folder, subfolders, rules.inSubfolder(folder.getFileName()), depth + 1);
        }
      }
    }
  }

  private List<Path> candidateFolders(List<Path> entries) {
    List<Path> folders = new ArrayList<>();
    for (Path entry : entries) {
      String name = FilePaths.name(entry);
      // A `#` would end the folder's part of a task's name.
      if (!name.startsWith(".")
          && !name.contains("#")
          && !SKIPPED_FOLDERS.contains(name.toLowerCase(Locale.ROOT))
          && !(TEST_INPUT.contains(name)
              && TEST_FOLDERS.contains(FilePaths.name(FilePaths.parent(entry))))
          && !excluded.contains(entry)
          && Host.isListedFolder(entry)) {
        folders.add(entry);
      }
    }
    return folders;
  }

  private boolean isProject(Path folder, List<Path> entries) {
    boolean hasProjectFile = false;
    for (Path entry : entries) {
      for (SourceReader reader : readersByFileName.getOrDefault(FilePaths.name(entry), List.of())) {
        if (reader.isSureToHaveTasks(host, entry)) {
          return true;
        }
        hasProjectFile = true;
      }
    }
    return hasProjectFile && hasTasks.test(folder);
  }
}
