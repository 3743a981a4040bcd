package jog.core.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;
import jog.core.task.ToolBehavior;

/** Builds a {@link Project}: decides which files belong to it, and where its root is. */
public final class ProjectLoader {
  private final Host host;
  private final Config config;
  private final LoadOptions options;
  private final TaskFileLoader loader;
  private final TaskFileCollector collector;

  private ProjectLoader(Host host, Config config, LoadOptions options, TaskFileLoader.Mode mode) {
    this(host, config, options, mode, List.of());
  }

  /** Applies the {@code skip-sources} of files above too. */
  private ProjectLoader(
      Host host,
      Config config,
      LoadOptions options,
      TaskFileLoader.Mode mode,
      List<TaskFile> filesAbove) {
    this.host = host;
    this.config = config;
    this.options = options;
    this.loader = new TaskFileLoader(host, config, options, mode);
    this.collector =
        new TaskFileCollector(loader, SkippedSources.ofSetting(config).plus(filesAbove));
  }

  /** Loads the file that the options name, or else the nearest files and the user's own. */
  public static Project load(Host host, LoadOptions options) {
    return new ProjectLoader(
            host.withEmptyMemo(), new Config(host), options, TaskFileLoader.Mode.NORMAL)
        .discover();
  }

  /** Loads only a folder's file of one kind, as its tool would find it there. */
  public static Project loadSource(Project near, Path folder, SourceKind kind) {
    LoadOptions options =
        new LoadOptions(
            Optional.empty(), Optional.of(kind), List.of(), ToolBehavior.JOG, false, Set.of());
    Host host = near.host().workingIn(folder);
    return new ProjectLoader(host, near.config(), options, TaskFileLoader.Mode.NORMAL)
        .loadFolder(host.directory());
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
    List<TaskFile> filesAbove =
        folder.startsWith(parent.root()) ? parent.tree().files() : List.of();
    return new ProjectLoader(host, parent.config(), parent.loadOptions(), mode, filesAbove)
        .loadFolder(host.directory());
  }

  private Project loadFolder(Path folder) {
    collector.addFilesIn(folder);
    return toProject(
        folder, /* hasTaskFile= */ true, files -> fallbackCollector().filesIn(folder, files));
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
      return loadNamedFile(options.file().get());
    }
    Optional<Path> nearest = collector.addNearestFiles();
    Path root = nearest.orElseGet(this::rootWithoutTaskFile);
    collector.addPersonalFiles(root);
    return toProject(
        root, nearest.isPresent(), files -> fallbackCollector().nearestFiles(files, root));
  }

  private Project loadNamedFile(Path named) {
    if (host.fileKind(named) == Host.FileKind.ABSENT) {
      throw new RefusalException(Location.of(named), new CommonProblem.NoSuchFile());
    }
    Path folder = host.realPath(FilePaths.parent(named));
    Path file = folder.resolve(FilePaths.name(named));
    boolean isPrimary = collector.addNamedFile(file);
    return toProject(
        folder,
        /* hasTaskFile= */ true,
        files ->
            isPrimary
                ? files
                : new FallbackFileCollector(loader, new SkippedSources(Set.of())).namedFile(file));
  }

  private FallbackFileCollector fallbackCollector() {
    return new FallbackFileCollector(loader, collector.skipped());
  }

  /**
   * Aliases and history are stored by this folder, so in a repository no fallback file moves it.
   */
  private Path rootWithoutTaskFile() {
    return host.repositoryRoot(host.directory())
        .or(() -> FallbackFileCollector.nearestProjectFolder(host))
        .orElse(host.directory());
  }

  private Project toProject(
      Path root, boolean hasTaskFile, UnaryOperator<List<TaskFile>> addFallbackFiles) {
    List<TaskFile> files = collector.files();
    TaskTree tree = new TaskTree(files, () -> addFallbackFiles.apply(files));
    return new Project(host, config, options, root, hasTaskFile, tree);
  }
}
