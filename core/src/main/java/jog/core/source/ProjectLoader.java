package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.ache.AcheReader;
import jog.core.source.bscript.BuildScriptReader;
import jog.core.source.cbf.CbfReader;
import jog.core.source.composer.ComposerReader;
import jog.core.source.deno.DenoReader;
import jog.core.source.just.JustReader;
import jog.core.source.make.MakeReader;
import jog.core.source.npm.NpmReader;
import jog.core.source.nps.NpsReader;
import jog.core.source.nrg.NrgReader;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.nrun.NrunSettings;
import jog.core.source.spi.SourceReader;
import jog.core.source.taskfile.TaskfileReader;
import jog.core.source.xfile.XfReader;
import jog.core.source.xfile.XfileReader;
import jog.core.store.Config;
import jog.core.store.SavedScripts;
import jog.core.store.TrustStore;
import jog.core.task.LockedRecipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/**
 * Finds, for each kind of file, the nearest one from the current folder upward; then the user's
 * own.
 */
public final class ProjectLoader {
  private final Host host;
  private final LoadOptions loadOptions;
  private final Config config;
  private final NrgReader nrg = new NrgReader();
  private final List<SourceReader> readers;
  private final List<TaskFile> files = new ArrayList<>();
  private boolean thorough;

  private ProjectLoader(Host host, LoadOptions loadOptions, Config config) {
    this.host = host;
    this.loadOptions = loadOptions;
    this.config = config;
    this.readers =
        List.of(
            CbfReader.personal(),
            CbfReader.shared(),
            new NpmReader(),
            new JustReader(),
            new TaskfileReader(),
            new MakeReader(),
            new DenoReader(),
            new ComposerReader(),
            new NpsReader(),
            new AcheReader(),
            new BuildScriptReader(),
            nrg,
            new XfileReader(loadOptions.behavior().catchAllFiles()),
            host.memo()
                .computeIfAbsent(
                    "xf's rules for " + loadOptions.behavior().catchAllFiles(),
                    () -> new XfReader(host, loadOptions.behavior().catchAllFiles())));
  }

  public static Project load(Host host, LoadOptions loadOptions) {
    return new ProjectLoader(host.withEmptyMemo(), loadOptions, new Config(host)).project();
  }

  /**
   * The JavaScript sources that are found from a project's folder, trusted or not, each with its
   * code.
   */
  public static Map<Path, List<Path>> codeFilesBySource(Project project) {
    Map<Path, List<Path>> code = new LinkedHashMap<>();
    for (TaskFile file : project.tree().files()) {
      new ProjectLoader(project.host(), project.loadOptions(), project.config())
          .readers.stream()
              .filter(reader -> reader.kind() == file.source())
              .map(reader -> reader.codeFiles(project.host(), file.path()))
              .filter(files -> !files.isEmpty())
              .forEach(files -> code.put(file.path(), files));
    }
    return code;
  }

  /** The same files, read as {@link SourceReader#readForCheck} does. */
  public static Project loadForCheck(Project project) {
    ProjectLoader discovery =
        new ProjectLoader(project.host(), project.loadOptions(), project.config());
    discovery.thorough = true;
    return discovery.project();
  }

  /** Only what a folder holds itself, so that no member runs the root's task as its own. */
  static Project loadMember(Project outer, Path folder) {
    ProjectLoader discovery =
        new ProjectLoader(outer.host().workingIn(folder), outer.loadOptions(), outer.config());
    Predicate<String> present = discovery.host.nameLookup(discovery.host.directory());
    discovery.readers.forEach(
        reader -> discovery.addFrom(discovery.host.directory(), present, reader));
    return discovery.project(discovery.host.directory(), true);
  }

  private Project project() {
    Optional<Path> found =
        loadOptions.file().isPresent() ? Optional.of(only(loadOptions.file().get())) : upward();
    Path root =
        found
            .or(
                () ->
                    FilePaths.selfAndAncestors(host.directory()).stream()
                        .filter(host::isRepositoryRoot)
                        .findFirst())
            .orElse(host.directory());
    if (loadOptions.file().isEmpty()) {
      addPersonal(root);
    }
    return project(root, found.isPresent());
  }

  private Project project(Path root, boolean found) {
    TaskTree tree = new TaskTree(files);
    return new Project(
        host,
        config,
        loadOptions,
        root,
        found,
        loadOptions.hidden().isEmpty() ? tree : tree.withHidden(loadOptions.hidden()));
  }

  private Path only(Path file) {
    if (host.fileKind(file) == Host.FileKind.ABSENT) {
      throw new RefusalException(Location.of(file), "no such file", "");
    }
    String name = FilePaths.name(file);
    SourceReader reader =
        readers.stream()
            .filter(
                each ->
                    loadOptions.source().isPresent()
                        ? wants(each.kind())
                        : each.fileNames().stream().anyMatch(file::endsWith))
            .findFirst()
            .orElse(CbfReader.shared());
    Path folder = host.realPath(FilePaths.parent(file));
    read(reader, folder.resolve(name));
    return folder;
  }

  /** Returns the folder of the nearest file. */
  private Optional<Path> upward() {
    List<SourceReader> waiting = new ArrayList<>(readers);
    Path home = host.home().map(host::realPath).orElse(null);
    Path root = null;
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      Predicate<String> present = host.nameLookup(folder);
      for (SourceReader reader : List.copyOf(waiting)) {
        if (!(reader.isPersonalAtHome() && folder.equals(home))
            && addFrom(folder, present, reader)) {
          waiting.remove(reader);
          root = root == null ? folder : root;
        }
      }
      if (root != null && host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return Optional.ofNullable(root);
  }

  /** Returns whether the folder has such a file. */
  private boolean addFrom(Path folder, Predicate<String> present, SourceReader reader) {
    boolean found = false;
    for (Path file : reader.filesIn(host, folder, present)) {
      if (host.isForeignInSharedFolder(folder.resolve(folder.relativize(file).getName(0)))) {
        files.add(
            TaskFile.ofProblems(
                reader.kind(),
                file,
                List.of(
                    Problem.warning(
                        Location.of(file),
                        "skipped: another user owns it, in a folder that anyone can write to",
                        "To use it anyway, name it with -f."))));
        continue;
      }
      found = true;
      if (wants(reader.kind())) {
        read(reader, file);
      }
    }
    return found;
  }

  private void addPersonal(Path root) {
    if (wants(SourceKind.NRUN)) {
      files.addAll(NrunScripts.read(host, config, root));
    }
    if (wants(SourceKind.NRG)) {
      files.addAll(nrg.configured(host, config.legacy(), root));
      host.home().ifPresent(home -> addFrom(home, host.nameLookup(home), nrg));
    }
    if (wants(SourceKind.SAVED)) {
      try {
        new SavedScripts(host)
            .all()
            .forEach((title, file) -> files.add(CbfReader.saved(host, file, title)));
      } catch (RefusalException damaged) {
        files.add(TaskFile.ofProblems(SourceKind.SAVED, root, damaged.problems()));
      }
    }
  }

  private boolean wants(SourceKind source) {
    return loadOptions.source().orElse(source) == source;
  }

  private void read(SourceReader reader, Path file) {
    try {
      List<Path> code = reader.codeFiles(host, file);
      if (!code.isEmpty()
          && !loadOptions.allowsEvaluation()
          && !new TrustStore(host).isTrusted(file, code)) {
        files.add(LockedRecipe.taskFile(reader.kind(), file, code));
        return;
      }
      TaskFile read = thorough ? reader.readForCheck(host, file) : reader.read(host, file);
      files.add(
          reader.kind() == SourceKind.NPM
              ? new NrunSettings(host, config, FilePaths.parent(file), loadOptions.nrunSections())
                  .applyTo(read)
              : read);
    } catch (RefusalException refusal) {
      files.add(TaskFile.ofProblems(reader.kind(), file, refusal.problems()));
    }
  }
}
