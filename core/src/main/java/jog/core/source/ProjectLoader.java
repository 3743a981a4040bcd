package jog.core.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/** Builds a {@link Project}: decides which files belong to it, and where its root is. */
public final class ProjectLoader {
  private final Host host;
  private final Config config;
  private final LoadOptions options;
  private final TaskFileCollector collector;

  private ProjectLoader(Host host, Config config, LoadOptions options, TaskFileLoader.Mode mode) {
    this.host = host;
    this.config = config;
    this.options = options;
    this.collector = new TaskFileCollector(host, config, options, mode);
  }

  /** Loads the file that the options name, or else the nearest files and the user's own. */
  public static Project load(Host host, LoadOptions options) {
    return new ProjectLoader(
            host.withEmptyMemo(), new Config(host), options, TaskFileLoader.Mode.NORMAL)
        .discover();
  }

  /** Loads a project's files again, with {@link SourceReader#readForCheck}. */
  public static Project loadForCheck(Project project) {
    return new ProjectLoader(
            project.host(), project.config(), project.loadOptions(), TaskFileLoader.Mode.CHECK)
        .discover();
  }

  /** As {@link #loadForCheck}, for the project of a {@link Member}. */
  public static Project loadMemberForCheck(Project member) {
    return loadMember(member, member.root(), TaskFileLoader.Mode.CHECK);
  }

  /** Loads only a folder's own files, so that no member runs the workspace root's task. */
  static Project loadMember(Project parent, Path folder) {
    return loadMember(parent, folder, TaskFileLoader.Mode.NORMAL);
  }

  private static Project loadMember(Project parent, Path folder, TaskFileLoader.Mode mode) {
    Host host = parent.host().workingIn(folder);
    ProjectLoader loader = new ProjectLoader(host, parent.config(), parent.loadOptions(), mode);
    loader.collector.addFilesIn(host.directory());
    return loader.toProject(host.directory(), /* hasTaskFile= */ true);
  }

  /** The code files of each of a project's JavaScript sources, whether it is trusted or not. */
  public static Map<Path, List<Path>> codeFilesBySource(Project project) {
    List<SourceReader> readers =
        ReaderRegistry.readers(project.host(), project.loadOptions().behavior());
    Map<Path, List<Path>> bySource = new LinkedHashMap<>();
    for (TaskFile file : project.tree().files()) {
      for (SourceReader reader : readers) {
        if (reader.kind() == file.source()) {
          List<Path> codeFiles = reader.codeFiles(project.host(), file.path());
          if (!codeFiles.isEmpty()) {
            bySource.put(file.path(), codeFiles);
          }
        }
      }
    }
    return bySource;
  }

  private Project discover() {
    if (options.file().isPresent()) {
      return toProject(collector.addNamedFile(options.file().get()), /* hasTaskFile= */ true);
    }
    Optional<Path> nearest = collector.addNearestFiles();
    Path root = nearest.orElseGet(this::repositoryRootOrCurrentFolder);
    collector.addPersonalFiles(root);
    return toProject(root, nearest.isPresent());
  }

  private Path repositoryRootOrCurrentFolder() {
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      if (host.isRepositoryRoot(folder)) {
        return folder;
      }
    }
    return host.directory();
  }

  private Project toProject(Path root, boolean hasTaskFile) {
    TaskTree tree = new TaskTree(collector.files());
    if (!options.hidden().isEmpty()) {
      tree = tree.withHidden(options.hidden());
    }
    return new Project(host, config, options, root, hasTaskFile, tree);
  }
}
