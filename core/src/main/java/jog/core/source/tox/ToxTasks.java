package jog.core.source.tox;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.python.SessionRunner;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Turns tox's environments into tasks: the plain run, the named ones, and then the matrix. */
final class ToxTasks {
  /** The environment that tox has for the Python that it runs on. */
  private static final String CURRENT_PYTHON = "py";

  private static final Pattern PYTHON_FACTOR =
      Pattern.compile(
          "(?<![^-])((py|pypy|cpython|graalpy|jython)\\d[\\d.]*t?|pypy|\\d\\.\\d+t?)(?![^-])");

  private final ToxConfig config;
  private final Path file;
  private final SessionRunner program;
  private final PrefixedTasks tasks;

  private ToxTasks(Host host, ToxConfig config, Path file) {
    this.config = config;
    this.file = file;
    this.program = program(host, file);
    this.tasks = new PrefixedTasks(SourceKind.TOX, file);
  }

  static TaskFile read(Host host, Path file) {
    if (!FilePaths.name(file).endsWith(".toml")) {
      return readIni(host, file, IniFile.parse(host.readText(file), file, 0));
    } else if (file.endsWith("tox.toml")) {
      return new ToxTasks(host, new ToxTomlConfig(TomlReader.read(host, file)), file).toFile();
    } else if (!file.endsWith("pyproject.toml")) {
      throw new RefusalException(Location.of(file), new ToxProblem.UnknownFileName());
    }
    Node table = TomlReader.read(host, file).at("tool", "tox");
    if (table.fields().size() == 1 && table.get("legacy_tox_ini") instanceof Node.Scalar text) {
      return readIni(host, file, IniFile.parse(text.value(), file, text.location().line()));
    }
    return table.fields().isEmpty()
        ? TaskFile.of(SourceKind.TOX, file, List.of())
        : new ToxTasks(host, new ToxTomlConfig(table), file).toFile();
  }

  private static TaskFile readIni(Host host, Path file, IniFile ini) {
    String coreSection = file.endsWith("setup.cfg") ? "tox:tox" : "tox";
    if (!ini.sections().containsKey(coreSection)
        && (file.endsWith("setup.cfg") || !ToxIniConfig.hasSectionForTox(ini))) {
      return TaskFile.of(SourceKind.TOX, file, List.of());
    }
    ToxTasks reader = new ToxTasks(host, new ToxIniConfig(ini, file, coreSection), file);
    ini.unreadableLine()
        .ifPresent(line -> reader.tasks.warn(line, new ToxProblem.UnreadableLine()));
    return reader.toFile();
  }

  /** Names the file wherever tox might take another, as its versions differ in their order. */
  private static SessionRunner program(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    SessionRunner tox = SessionRunner.of(host, folder, "tox", List.of("tox", "tox-uv"));
    String name = FilePaths.name(file);
    if (!ToxReader.FILE_NAMES.contains(name)
        || host.hasNonEmptyEnv("TOX_CONFIG_FILE")
        || ToxReader.FILE_NAMES.stream()
            .anyMatch(
                other ->
                    !other.equals(name)
                        && ToxReader.mayConfigureTox(host, folder.resolve(other)))) {
      return tox.plus("-c", "./" + name);
    }
    return tox;
  }

  private TaskFile toFile() {
    List<String> defaults = config.defaultNames();
    List<String> names =
        runnable(Stream.concat(defaults.stream(), config.declaredNames().stream()));
    String plainName = names.contains("default") ? "default-envs" : "default";
    List<String> body =
        defaults.isEmpty() ? List.of() : List.of("env_list = " + String.join(", ", defaults));
    tasks.add(
        plainName,
        Location.of(file),
        Metadata.ofDescription("Run the default environments"),
        recipe(plainName, new Delegation("tox", "", List.of(), List.of(), body), "--"));
    if (!names.contains(CURRENT_PYTHON) && !config.commands(CURRENT_PYTHON).isEmpty()) {
      add(CURRENT_PYTHON, "Run the tests with the current Python");
    }
    names.forEach(name -> add(name, description(name)));
    // tox also takes any combination of factors, and its plugins add environments.
    Delegation unknown = Delegation.to("tox", "");
    tasks.passOtherNames(
        name -> recipe(name, unknown, "-e", name, "--"), "list", recipe("list", unknown, "-av"));
    return tasks.toFile();
  }

  /**
   * Puts the matrix last. Leaves out the environments that only build packages, and names that
   * {@code -e} would split.
   */
  private static List<String> runnable(Stream<String> names) {
    return names
        .filter(
            name ->
                !name.isEmpty()
                    && !name.startsWith(".")
                    && !name.contains(",")
                    && !name.contains("{"))
        .distinct()
        .sorted(Comparator.comparing(name -> PYTHON_FACTOR.matcher(name).find()))
        .limit(ToxConfig.MAX_ENVIRONMENTS)
        .toList();
  }

  private String description(String name) {
    Matcher python = PYTHON_FACTOR.matcher(name);
    String written = config.description(name);
    if (written.isBlank()) {
      return String.join(" && ", config.commands(name));
    }
    String interpreter = python.find() ? python.group() : "Python";
    return written
        .replaceAll("\\{env_?name}", Matcher.quoteReplacement(name))
        .replaceAll("\\{base_?python}", interpreter);
  }

  private void add(String name, String description) {
    Delegation definition = new Delegation("tox", "", List.of(), List.of(), config.commands(name));
    tasks.add(
        name,
        config.location(name),
        Metadata.ofDescription(description),
        recipe(name, definition, "-e", name, "--"));
  }

  private Recipe recipe(String name, Delegation definition, String... options) {
    return program.plus(options).recipe(tasks.fullName(name), definition);
  }
}
