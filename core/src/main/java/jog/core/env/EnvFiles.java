package jog.core.env;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.NodeJsRunner;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Loads {@code .env} files, as a cascade or as a list. */
public final class EnvFiles {
  /**
   * Lists the variables that an outer jog loaded from files, as {@link #marker}s. Unlike the rest
   * of the environment, they do not take precedence over a nested jog's files.
   */
  public static final String FROM_FILES_VARIABLE = "JOG_FROM_FILES";

  public static final String MODE_VARIABLE = "NODE_ENV";
  public static final String DEFAULT_MODE = "development";

  private static final int MAX_WARNINGS = 20;
  private static final Duration JAVASCRIPT_TIMEOUT = Duration.ofSeconds(60);

  private final Host host;
  private final Set<String> inheritedMarkers;

  public EnvFiles(Host host) {
    this.host = host;
    this.inheritedMarkers =
        new HashSet<>(List.of(host.nonEmptyEnv(FROM_FILES_VARIABLE).orElse("").split(" ")));
  }

  /**
   * An entry for {@link #FROM_FILES_VARIABLE}. It includes a hash of the value, so that a variable
   * that a script has changed since then takes precedence again.
   */
  public static String marker(String name, String value) {
    return name + ":" + Integer.toHexString(value.hashCode());
  }

  /** A variable's inherited value, or null if it is unset or an outer jog loaded it from a file. */
  public @Nullable String inherited(String name) {
    String value = host.env(name);
    return value == null || inheritedMarkers.contains(marker(name, value)) ? null : value;
  }

  /** {@code NODE_ENV} from the environment, else from the nearest {@code .env} that has it. */
  public String mode(Path root, Path folder) {
    String mode = inherited(MODE_VARIABLE);
    if (mode == null || mode.isEmpty()) {
      mode =
          load(findExisting(root, folder, List.of(".env")), Map.of()).byName().get(MODE_VARIABLE);
    }
    return mode == null || mode.isEmpty() ? DEFAULT_MODE : mode;
  }

  /** The files of the cascade that exist, lowest precedence first. */
  public List<Path> cascade(Path root, Path folder, String mode) {
    if (!mode.matches("[^/\\\\\\x00]+")) {
      throw new RefusalException(new EnvFileProblem.InvalidMode(mode));
    }
    return findExisting(
        root,
        folder,
        mode.equals("test")
            ? List.of(".env", ".env.test")
            : List.of(".env", ".env." + mode, ".env.local", ".env." + mode + ".local"));
  }

  /**
   * The files with these names in each folder from the root down to the given one, in that order.
   */
  public List<Path> findExisting(Path root, Path folder, List<String> names) {
    List<Path> files = new ArrayList<>();
    for (Path ancestor : FilePaths.selfAndAncestors(folder)) {
      if (ancestor.startsWith(root)) {
        files.addAll(
            0, names.stream().distinct().map(ancestor::resolve).filter(this::isLoadable).toList());
      }
    }
    return files;
  }

  /** A folder named {@code .env} is a Python virtual environment. */
  private boolean isLoadable(Path file) {
    return host.exists(file) && !host.isFolder(file) && !host.isForeignInSharedFolder(file);
  }

  public static boolean isJavaScript(Path file) {
    return FilePaths.name(file).matches(".*\\.[cm]?js");
  }

  /** Runs a JavaScript file, which exports an object or a promise of one. */
  public Map<String, String> evaluate(Path file) {
    return new NodeJsRunner(host)
        .evaluate(
            "env",
            file,
            List.of(),
            JAVASCRIPT_TIMEOUT,
            text -> JsonReader.parse(text, file, /* lenient= */ false))
        .textsByKey();
  }

  /**
   * Loads and expands files. Later ones take precedence, and the inherited environment over all.
   *
   * @param evaluated the results of {@link #evaluate} for JavaScript files, which are not run here
   */
  public LoadedEnv load(List<Path> files, Map<Path, Map<String, String>> evaluated) {
    return load(files, evaluated, this::inherited);
  }

  /**
   * Loads and expands files, with other overrides than the inherited environment.
   *
   * @param overrides looks up the variables that take precedence over the files
   */
  public LoadedEnv load(
      List<Path> files,
      Map<Path, Map<String, String>> evaluated,
      Function<String, @Nullable String> overrides) {
    List<Problem> warnings = new ArrayList<>();
    List<Assignment> assignments = new ArrayList<>();
    List<Path> unevaluated = new ArrayList<>();
    for (Path file : files) {
      assignments.addAll(read(file, evaluated.getOrDefault(file, Map.of()), warnings));
      if (isJavaScript(file) && !evaluated.containsKey(file)) {
        unevaluated.add(file);
      }
    }
    return new LoadedEnv(
        finalValues(assignments, overrides), files, List.copyOf(unevaluated), warnings);
  }

  private List<LoadedEnv.Value> finalValues(
      List<Assignment> assignments, Function<String, @Nullable String> overrides) {
    VariableExpander expander = new VariableExpander(assignments, overrides, host::env);
    Map<String, LoadedEnv.Value> values = new LinkedHashMap<>();
    for (int i = 0; i < assignments.size(); i++) {
      Assignment assignment = assignments.get(i);
      String name = assignment.name();
      LoadedEnv.Value earlier = values.get(name);
      // The list is passed on rather than copied, so that many repeats of a name take linear time.
      List<Location> overridden =
          earlier == null ? new ArrayList<>() : earlier.overriddenLocations();
      if (earlier != null) {
        overridden.add(earlier.location());
      }
      values.put(
          name,
          new LoadedEnv.Value(
              name,
              expander.value(i),
              assignment.location(),
              overridden,
              overrides.apply(name) != null));
    }
    return List.copyOf(values.values());
  }

  /**
   * Loads files without expanding them. Later ones take precedence, and JavaScript files are run.
   */
  public Map<String, String> loadUnexpanded(List<Path> files) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Path file : files) {
      Map<String, String> evaluated = isJavaScript(file) ? evaluate(file) : Map.of();
      for (Assignment assignment : read(file, evaluated, new ArrayList<>())) {
        values.put(assignment.name(), assignment.text());
      }
    }
    return values;
  }

  /**
   * Returns the variables that Next.js would add. By its rules, a file can refer to the environment
   * and to files of higher precedence only, single quotes do not stop expansion, and an unset
   * variable expands to nothing.
   *
   * @param files highest precedence first
   */
  public Map<String, String> loadAsNextJs(List<Path> files) {
    Map<String, String> values = new LinkedHashMap<>();
    Function<String, @Nullable String> overrides =
        name -> host.env(name) != null ? host.env(name) : values.get(name);
    for (Path file : files) {
      List<Assignment> assignments = new ArrayList<>();
      loadUnexpanded(List.of(file))
          .forEach(
              (name, text) ->
                  assignments.add(
                      new Assignment(name, text, /* literal= */ false, Location.of(file))));
      VariableExpander expander =
          new VariableExpander(assignments, overrides, name -> name.isEmpty() ? null : "");
      for (int i = 0; i < assignments.size(); i++) {
        String name = assignments.get(i).name();
        if (overrides.apply(name) == null) {
          values.put(name, expander.value(i));
        }
      }
    }
    return values;
  }

  private List<Assignment> read(Path file, Map<String, String> evaluated, List<Problem> warnings) {
    // A JavaScript file is read too, so that a missing one is refused even in a dry run.
    String text = host.readText(file);
    if (isJavaScript(file)) {
      List<Assignment> assignments = new ArrayList<>();
      evaluated.forEach((name, value) -> assignments.add(literal(name, value, Location.of(file))));
      return assignments;
    }
    host.encodingWarning(file).ifPresent(warnings::add);
    if (FilePaths.name(file).endsWith(".json")) {
      return parseJson(text, file);
    }
    return DotenvParser.parse(
        text,
        file,
        warning -> {
          if (warnings.size() < MAX_WARNINGS) {
            warnings.add(warning);
          }
        });
  }

  private static List<Assignment> parseJson(String text, Path file) {
    if (!(JsonReader.parse(text, file, /* lenient= */ true) instanceof Node.Mapping json)) {
      throw new RefusalException(Location.of(file), new EnvFileProblem.NotAnObjectOfVariables());
    }
    List<Assignment> assignments = new ArrayList<>();
    for (Node.Field field : json.fields()) {
      assignments.add(literal(field.key(), toText(field.value()), field.location()));
    }
    return assignments;
  }

  private static String toText(Node value) {
    if (value instanceof Node.Scalar scalar) {
      return scalar.value();
    }
    return value instanceof Node.Empty ? "" : JsonWriter.compact(value);
  }

  /** JSON and JavaScript can express names and values that an environment cannot hold. */
  private static Assignment literal(String name, String value, Location location) {
    if (!name.matches("[^=\\x00]+") || value.indexOf('\0') >= 0) {
      throw new RefusalException(location, new EnvFileProblem.InvalidEnvVariable(name));
    }
    return new Assignment(name, value, /* literal= */ true, location);
  }
}
