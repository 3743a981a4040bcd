package jog.core.env;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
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
  /** Marks the variables that a jog took from files, so that they rank as such in a nested one. */
  public static final String FROM_FILES_VARIABLE = "JOG_FROM_FILES";

  public static final String MODE_VARIABLE = "NODE_ENV";
  public static final String DEFAULT_MODE = "development";

  private static final int MOST_WARNINGS = 20;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Host host;
  private final Set<String> marks;

  public EnvFiles(Host host) {
    this.host = host;
    this.marks =
        new HashSet<>(List.of(host.nonEmptyEnv(FROM_FILES_VARIABLE).orElse("").split(" ")));
  }

  /** With a check of the value, so that one that was set on purpose since then wins again. */
  public static String marker(String name, String value) {
    return name + ":" + Integer.toHexString(value.hashCode());
  }

  /** A variable that ranks above files. */
  public @Nullable String inherited(String name) {
    String value = host.env(name);
    return value == null || marks.contains(marker(name, value)) ? null : value;
  }

  /** {@code NODE_ENV} from the environment, else from the nearest {@code .env} that has it. */
  public String mode(Path root, Path folder) {
    return Optional.ofNullable(inherited(MODE_VARIABLE))
        .filter(mode -> !mode.isEmpty())
        .or(
            () ->
                Optional.ofNullable(
                    load(existing(root, folder, List.of(".env")), Map.of())
                        .byName()
                        .get(MODE_VARIABLE)))
        .filter(mode -> !mode.isEmpty())
        .orElse(DEFAULT_MODE);
  }

  /** The files of the cascade that exist, the lowest first. */
  public List<Path> cascade(Path root, Path folder, String mode) {
    if (!mode.matches("[^/\\\\\\x00]+")) {
      throw new RefusalException(
          "`" + mode + "` cannot be a mode", "It is part of a file's name, as in .env.production.");
    }
    return existing(
        root,
        folder,
        mode.equals("test")
            ? List.of(".env", ".env.test")
            : List.of(".env", ".env." + mode, ".env.local", ".env." + mode + ".local"));
  }

  /** A folder named {@code .env} is Python's, and is passed over. */
  public List<Path> existing(Path root, Path folder, List<String> names) {
    List<Path> files = new ArrayList<>();
    for (Path each : FilePaths.selfAndAncestors(folder)) {
      if (each.startsWith(root)) {
        files.addAll(
            0,
            names.stream()
                .distinct()
                .map(each::resolve)
                .filter(
                    file ->
                        host.exists(file)
                            && !host.isFolder(file)
                            && !host.isForeignInSharedFolder(file))
                .toList());
      }
    }
    return files;
  }

  public static boolean isJavaScript(Path file) {
    return FilePaths.name(file).matches(".*\\.[cm]?js");
  }

  /** Runs a JavaScript file, which exports an object or a promise of one. */
  public Map<String, String> evaluate(Path file) {
    return new NodeJsRunner(host)
        .evaluate("env", file, List.of(), PATIENCE, text -> JsonReader.parse(text, file, false))
        .textsByKey();
  }

  /**
   * @param evaluated what JavaScript files gave
   */
  public LoadedEnv load(List<Path> files, Map<Path, Map<String, String>> evaluated) {
    return load(files, evaluated, this::inherited);
  }

  /**
   * @param outranking the variables that win over the files
   */
  public LoadedEnv load(
      List<Path> files,
      Map<Path, Map<String, String>> evaluated,
      Function<String, @Nullable String> outranking) {
    List<Problem> warnings = new ArrayList<>();
    List<Assignment> assignments = new ArrayList<>();
    files.forEach(
        file -> assignments.addAll(read(file, evaluated.getOrDefault(file, Map.of()), warnings)));
    VariableExpander expansion = new VariableExpander(assignments, outranking, host::env);
    Map<String, LoadedEnv.Value> values = new LinkedHashMap<>();
    Map<String, List<Location>> lower = new HashMap<>();
    for (int i = 0; i < assignments.size(); i++) {
      Assignment each = assignments.get(i);
      List<Location> overrode = lower.computeIfAbsent(each.name(), name -> new ArrayList<>());
      LoadedEnv.Value earlier =
          values.put(
              each.name(),
              new LoadedEnv.Value(
                  each.name(),
                  expansion.value(i),
                  each.location(),
                  overrode,
                  outranking.apply(each.name()) != null));
      if (earlier != null) {
        overrode.add(earlier.location());
      }
    }
    return new LoadedEnv(
        List.copyOf(values.values()),
        files,
        files.stream().filter(file -> isJavaScript(file) && !evaluated.containsKey(file)).toList(),
        warnings);
  }

  /** The values as written, later files winning. JavaScript files are run. */
  public Map<String, String> loadUnexpanded(List<Path> files) {
    Map<String, String> values = new LinkedHashMap<>();
    files.forEach(
        file ->
            read(file, isJavaScript(file) ? evaluate(file) : Map.of(), new ArrayList<>())
                .forEach(each -> values.put(each.name(), each.text())));
    return values;
  }

  /**
   * What Next.js adds: a file sees the environment and higher files, but no lower one; single
   * quotes do not stop expansion; and a name that is not set is empty.
   *
   * @param files the highest first
   */
  public Map<String, String> loadAsNextJs(List<Path> files) {
    Map<String, String> values = new LinkedHashMap<>();
    Function<String, @Nullable String> higher =
        name -> host.env(name) != null ? host.env(name) : values.get(name);
    for (Path file : files) {
      List<Assignment> own =
          loadUnexpanded(List.of(file)).entrySet().stream()
              .map(each -> new Assignment(each.getKey(), each.getValue(), false, Location.of(file)))
              .toList();
      VariableExpander expansion =
          new VariableExpander(own, higher, name -> name.isEmpty() ? null : "");
      IntStream.range(0, own.size())
          .filter(i -> higher.apply(own.get(i).name()) == null)
          .forEach(i -> values.put(own.get(i).name(), expansion.value(i)));
    }
    return values;
  }

  private List<Assignment> read(Path file, Map<String, String> evaluated, List<Problem> warnings) {
    String text = host.readText(file);
    List<Assignment> assignments = new ArrayList<>();
    if (isJavaScript(file)) {
      evaluated.forEach(
          (name, value) -> assignments.add(new Assignment(name, value, true, Location.of(file))));
    } else if (FilePaths.name(file).endsWith(".json")) {
      if (!(JsonReader.parse(text, file, true) instanceof Node.Mapping json)) {
        throw new RefusalException(
            Location.of(file), "the top level is not an object", "Write {\"NAME\": \"value\"}.");
      }
      json.fields()
          .forEach(
              field ->
                  assignments.add(
                      new Assignment(
                          field.key(),
                          field.value() instanceof Node.Empty
                              ? ""
                              : field
                                  .value()
                                  .text()
                                  .orElseGet(() -> JsonWriter.compact(field.value())),
                          true,
                          field.location())));
    } else {
      return DotenvParser.parse(
          text,
          file,
          warning -> {
            if (warnings.size() < MOST_WARNINGS) {
              warnings.add(warning);
            }
          });
    }
    assignments.stream()
        .filter(each -> !each.name().matches("[^=\\x00]+") || each.text().indexOf('\0') >= 0)
        .findFirst()
        .ifPresent(
            bad -> {
              throw new RefusalException(
                  bad.location(),
                  "`" + bad.name() + "` cannot be an environment variable",
                  "Remove its `=` or NUL.");
            });
    return assignments;
  }
}
