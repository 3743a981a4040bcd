package jog.core.source.cargo;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** Collects the {@code [alias]} tables of the configuration files that apply in a folder. */
final class CargoAliases {
  /** No alias can replace these. */
  private static final Set<String> BUILT_IN_COMMANDS =
      Set.of(
          "add",
          "bench",
          "build",
          "check",
          "clean",
          "config",
          "doc",
          "fetch",
          "fix",
          "generate-lockfile",
          "git-checkout",
          "help",
          "info",
          "init",
          "install",
          "locate-project",
          "login",
          "logout",
          "metadata",
          "new",
          "owner",
          "package",
          "pkgid",
          "publish",
          "read-manifest",
          "remove",
          "report",
          "run",
          "rustc",
          "rustdoc",
          "search",
          "test",
          "tree",
          "uninstall",
          "update",
          "vendor",
          "verify-project",
          "version",
          "yank");

  /**
   * An alias, merged from all the files that have it.
   *
   * @param isList whether it is written as a list, which a list in a farther file goes before
   * @param isPersonal whether only the user's own configuration has it
   */
  record Alias(
      String name, List<String> words, boolean isList, boolean isPersonal, Location location) {}

  private final Host host;
  private final Consumer<Problem> problems;
  private final Map<String, Alias> aliases = new LinkedHashMap<>();
  private final Set<Path> visited = new HashSet<>();

  private CargoAliases(Host host, Consumer<Problem> problems) {
    this.host = host;
    this.problems = problems;
  }

  /** The aliases by name, the nearest first. */
  static Map<String, Alias> read(Host host, Path folder, Consumer<Problem> problems) {
    CargoAliases reader = new CargoAliases(host, problems);
    Optional<Path> usualHome = host.home().map(home -> host.realPath(home).resolve(".cargo"));
    Optional<Path> cargoHome =
        host.nonEmptyEnv("CARGO_HOME").map(path -> host.resolve(folder, path)).or(() -> usualHome);
    for (Path ancestor : FilePaths.selfAndAncestors(folder)) {
      Path configFolder = ancestor.resolve(".cargo");
      if (host.isFolder(configFolder) && !host.isForeignInSharedFolder(configFolder)) {
        Optional<Path> found = Optional.of(configFolder);
        reader.addFolder(configFolder, found.equals(cargoHome) || found.equals(usualHome));
      }
    }
    cargoHome.ifPresent(home -> reader.addFolder(home, /* isPersonal= */ true));
    return reader.aliases;
  }

  private void addFolder(Path folder, boolean isPersonal) {
    Path older = folder.resolve("config");
    addFile(host.isFile(older) ? older : folder.resolve("config.toml"), isPersonal, 0);
  }

  private void addFile(Path file, boolean isPersonal, int depth) {
    if (depth > Limits.MAX_INCLUDE_DEPTH
        || !host.isFile(file)
        || !visited.add(host.realPath(file))) {
      return;
    }
    try {
      Node config = TomlReader.read(host, file);
      config.get("alias").fields().forEach(field -> addAlias(field, isPersonal));
      // A file overrides what it includes, and a later include an earlier one.
      List<Node> includes = config.get("include").items();
      for (int i = includes.size() - 1; i >= 0; i--) {
        String path = includes.get(i).text().orElse(includes.get(i).text("path"));
        addFile(host.resolve(FilePaths.parent(file), path), isPersonal, depth + 1);
      }
    } catch (RefusalException broken) {
      broken.problems().forEach(problems);
    }
  }

  private void addAlias(Node.Field field, boolean isPersonal) {
    String name = field.key();
    boolean isList = field.value() instanceof Node.Sequence;
    List<String> words = field.value().texts();
    Alias nearer = aliases.get(name);
    if (BUILT_IN_COMMANDS.contains(name)) {
      warn(field, new CargoProblem.AliasOfBuiltIn(name), isPersonal);
    } else if (field.value() instanceof Node.Scalar scalar
        && (!scalar.isString() || scalar.value().isBlank())) {
      warn(field, new CargoProblem.InvalidAlias(name), isPersonal);
    } else if (nearer != null && nearer.isList() && isList) {
      List<String> joined = Stream.concat(words.stream(), nearer.words().stream()).toList();
      aliases.put(name, new Alias(name, joined, isList, nearer.isPersonal(), nearer.location()));
    } else if (!words.isEmpty() && !name.startsWith("+")) { // rustup takes `+x` for a toolchain.
      aliases.putIfAbsent(name, new Alias(name, words, isList, isPersonal, field.location()));
    }
  }

  /** A mistake in the user's own aliases is not one of the project. */
  private void warn(Node.Field field, CargoProblem problem, boolean isPersonal) {
    if (!isPersonal) {
      problems.accept(Problem.warning(field.location(), problem));
    }
  }
}
