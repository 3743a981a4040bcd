package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.source.cbf.CbfReader;
import jog.core.source.launcher.XfReader;
import jog.core.source.launcher.XfileReader;
import jog.core.source.node.AcheReader;
import jog.core.source.node.BuildScriptReader;
import jog.core.source.node.NpsReader;
import jog.core.source.npm.NpmReader;
import jog.core.source.nrg.NrgReader;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.nrun.NrunSettings;
import jog.core.source.tools.ComposerReader;
import jog.core.source.tools.DenoReader;
import jog.core.source.tools.JustReader;
import jog.core.source.tools.MakeReader;
import jog.core.source.tools.TaskfileReader;
import jog.core.store.Config;
import jog.core.store.SavedScripts;
import jog.core.store.Trust;
import jog.core.task.Locked;
import jog.core.task.Source;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;

/**
 * Finds, for each kind of file, the nearest one from the current folder upward; then the user's
 * own.
 */
public final class Discovery {
  private final Host host;
  private final Scope scope;
  private final Config config;
  private final NrgReader nrg = new NrgReader();
  private final List<Reader> readers;
  private final List<TaskFile> files = new ArrayList<>();
  private boolean thorough;

  private Discovery(Host host, Scope scope, Config config) {
    this.host = host;
    this.scope = scope;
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
            new XfileReader(scope.tool()),
            host.memo()
                .of("xf's rules for " + scope.tool(), () -> new XfReader(host, scope.tool())));
  }

  public static Project load(Host host, Scope scope) {
    return new Discovery(host.afresh(), scope, new Config(host)).project();
  }

  /**
   * The JavaScript sources that are found from a project's folder, trusted or not, each with its
   * code.
   */
  public static Map<Path, List<Path>> code(Project project) {
    Map<Path, List<Path>> code = new LinkedHashMap<>();
    for (TaskFile file : project.tree().files()) {
      new Discovery(project.host(), project.scope(), project.config())
          .readers.stream()
              .filter(reader -> reader.source() == file.source())
              .map(reader -> reader.code(project.host(), file.path()))
              .filter(files -> !files.isEmpty())
              .forEach(files -> code.put(file.path(), files));
    }
    return code;
  }

  /** The same files, read as {@link Reader#readThoroughly} does. */
  public static Project loadThoroughly(Project project) {
    Discovery discovery = new Discovery(project.host(), project.scope(), project.config());
    discovery.thorough = true;
    return discovery.project();
  }

  /** Only what a folder holds itself, so that no member runs the root's task as its own. */
  static Project member(Project outer, Path folder) {
    Discovery discovery =
        new Discovery(outer.host().visiting(folder), outer.scope(), outer.config());
    Predicate<String> present = discovery.host.namesIn(discovery.host.directory());
    discovery.readers.forEach(
        reader -> discovery.addFrom(discovery.host.directory(), present, reader));
    return discovery.project(discovery.host.directory(), true);
  }

  private Project project() {
    Optional<Path> found =
        scope.file().isPresent() ? Optional.of(only(scope.file().get())) : upward();
    Path root =
        found
            .or(() -> Walk.up(host.directory()).stream().filter(this::isRepository).findFirst())
            .orElse(host.directory());
    if (scope.file().isEmpty()) {
      addPersonal(root);
    }
    return project(root, found.isPresent());
  }

  private Project project(Path root, boolean found) {
    TaskTree tree = new TaskTree(files);
    return new Project(
        host,
        config,
        scope,
        root,
        found,
        scope.hidden().isEmpty() ? tree : tree.hiding(scope.hidden()));
  }

  private Path only(Path file) {
    if (host.kind(file) == Host.Kind.ABSENT) {
      throw new Refusal(Location.of(file), "no such file", "");
    }
    String name = Walk.name(file);
    Reader reader =
        readers.stream()
            .filter(
                each ->
                    scope.source().isPresent()
                        ? wants(each.source())
                        : each.fileNames().stream().anyMatch(file::endsWith))
            .findFirst()
            .orElse(CbfReader.shared());
    Path folder = host.realPath(Walk.parent(file));
    read(reader, folder.resolve(name));
    return folder;
  }

  /** Returns the folder of the nearest file. */
  private Optional<Path> upward() {
    List<Reader> waiting = new ArrayList<>(readers);
    Path home = host.home().map(host::realPath).orElse(null);
    Path root = null;
    for (Path folder : Walk.up(host.directory())) {
      Predicate<String> present = host.namesIn(folder);
      for (Reader reader : List.copyOf(waiting)) {
        if (!(reader.isPersonalAtHome() && folder.equals(home))
            && addFrom(folder, present, reader)) {
          waiting.remove(reader);
          root = root == null ? folder : root;
        }
      }
      if (root != null && isRepository(folder)) {
        break;
      }
    }
    return Optional.ofNullable(root);
  }

  /** Returns whether the folder has such a file. */
  private boolean addFrom(Path folder, Predicate<String> present, Reader reader) {
    boolean found = false;
    for (Path file : reader.filesIn(host, folder, present)) {
      if (host.isPlanted(folder.resolve(folder.relativize(file).getName(0)))) {
        files.add(
            TaskFile.unread(
                reader.source(),
                file,
                List.of(
                    Problem.warning(
                        Location.of(file),
                        "skipped: another user owns it, in a folder that anyone can write to",
                        "To use it anyway, name it with -f."))));
        continue;
      }
      found = true;
      if (wants(reader.source())) {
        read(reader, file);
      }
    }
    return found;
  }

  private void addPersonal(Path root) {
    if (wants(Source.NRUN)) {
      files.addAll(NrunScripts.read(host, config, root));
    }
    if (wants(Source.NRG)) {
      files.addAll(nrg.configured(host, config.older(), root));
      host.home().ifPresent(home -> addFrom(home, host.namesIn(home), nrg));
    }
    if (wants(Source.SAVED)) {
      try {
        new SavedScripts(host)
            .all()
            .forEach((title, file) -> files.add(CbfReader.saved(host, file, title)));
      } catch (Refusal damaged) {
        files.add(TaskFile.unread(Source.SAVED, root, damaged.problems()));
      }
    }
  }

  private boolean wants(Source source) {
    return scope.source().orElse(source) == source;
  }

  private boolean isRepository(Path folder) {
    return host.exists(folder.resolve(".git"));
  }

  private void read(Reader reader, Path file) {
    try {
      List<Path> code = reader.code(host, file);
      if (!code.isEmpty() && !scope.consents() && !new Trust(host).covers(file, code)) {
        files.add(Locked.file(reader.source(), file, code));
        return;
      }
      TaskFile read = thorough ? reader.readThoroughly(host, file) : reader.read(host, file);
      files.add(
          reader.source() == Source.NPM
              ? new NrunSettings(host, config, Walk.parent(file), scope.nrun()).applyTo(read)
              : read);
    } catch (Refusal refusal) {
      files.add(TaskFile.unread(reader.source(), file, refusal.problems()));
    }
  }
}
