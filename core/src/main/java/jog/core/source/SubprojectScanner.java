package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Other people's code, build output and tests' input, even where git tracks them. */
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
          "extern",
          "deps",
          "Pods",
          "venv",
          "site-packages",
          "__pycache__",
          "target",
          "dist",
          "_build",
          "testdata",
          "fixtures",
          "__fixtures__");

  /**
   * A folder with a project's file.
   *
   * @param isSureToHaveTasks false if only reading its files can tell
   */
  record Subproject(Path folder, boolean isSureToHaveTasks) {}

  private final Host host;
  private final Set<Path> excluded;
  private final Map<String, List<SourceReader>> readersByFileName = new HashMap<>();
  private final List<Subproject> found = new ArrayList<>();
  private int folderCount;

  /**
   * Prepares one scan.
   *
   * @param excluded folders that are known already, such as a workspace's members
   */
  SubprojectScanner(Host host, List<SourceReader> readers, Set<Path> excluded) {
    this.host = host;
    this.excluded = excluded;
    for (SourceReader reader : readers) {
      for (String name : reader.marksProject() ? reader.fileNames() : List.<String>of()) {
        readersByFileName.computeIfAbsent(name, unused -> new ArrayList<>()).add(reader);
      }
    }
  }

  /** Returns them with those one level down first. */
  List<Subproject> scan(Path root) {
    List<Path> folders = candidateFolders(host.list(root));
    if (!folders.isEmpty()) {
      scan(root, folders, IgnoreRules.in(root, new GitFiles(host)), 1);
    }
    found.sort(Comparator.comparingInt(subproject -> subproject.folder().getNameCount()));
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
      if (!addIfProject(folder, entries) && depth < MAX_DEPTH) {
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
          && !SKIPPED_FOLDERS.contains(name)
          && !excluded.contains(entry)
          && Host.isListedFolder(entry)) {
        folders.add(entry);
      }
    }
    return folders;
  }

  private boolean addIfProject(Path folder, List<Path> entries) {
    boolean isProject = false;
    boolean isSure = false;
    for (Path entry : entries) {
      for (SourceReader reader : readersByFileName.getOrDefault(FilePaths.name(entry), List.of())) {
        isProject = true;
        isSure = isSure || reader.isSureToHaveTasks(host, entry);
      }
    }
    if (isProject) {
      found.add(new Subproject(folder, isSure));
    }
    return isProject;
  }
}
