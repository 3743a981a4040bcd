package jog.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;

/**
 * Reads {@code ~/.nrg.json} and {@code ~/.nrun.json}. A broken file gives a warning and counts as
 * empty.
 */
public final class LegacyConfig {
  /**
   * A program that nrg's REPL runs directly.
   *
   * @param alternatives the programs to try, in order, if it is not installed
   */
  public record Passthru(
      String command,
      String description,
      List<String> allowedExitCodes,
      List<String> alternatives) {}

  private final Host host;
  private final Map<Path, Node> files = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  LegacyConfig(Host host) {
    this.host = host;
  }

  public Node nrg() {
    return readInHome(".nrg.json");
  }

  public Node nrun() {
    return readInHome(".nrun.json");
  }

  /** Warnings about the files that have been read so far. */
  public List<Problem> problems() {
    return problems;
  }

  Map<String, Path> projects() {
    Map<String, Path> projects = new HashMap<>();
    Map<String, String> nrunVariables = nrun().get("vars").textsByKey();
    for (Map.Entry<String, String> project : nrun().get("projects").textsByKey().entrySet()) {
      projects.put(
          project.getKey(), host.resolve(expandVariables(project.getValue(), nrunVariables)));
    }
    for (Node.Field project : nrg().get("projects").fields()) {
      if (project.value().get("path") instanceof Node.Scalar path) {
        projects.put(project.key(), host.resolve(path.value()));
      }
    }
    return projects;
  }

  /** Expands placeholders as nrun does, by plain substitution with no quoting. */
  public static String expandVariables(String text, Map<String, String> vars) {
    return Placeholders.replace(
        text,
        Placeholders.findBraced(text, vars::containsKey),
        placeholder -> vars.getOrDefault(placeholder.name(), ""));
  }

  Map<String, String> aliases() {
    return nrun().get("alias").textsByKey();
  }

  Map<String, String> variables(Path project) {
    Map<String, String> variables = new HashMap<>(nrun().get("vars").textsByKey());
    variables.putAll(nrg().get("variables").textsByKey());
    variables.putAll(nrgProject(project).get("variables").textsByKey());
    return variables;
  }

  /** nrg's entry for the project in this folder. */
  public Node nrgProject(Path folder) {
    for (Node.Field project : nrg().get("projects").fields()) {
      if (project.value().get("path") instanceof Node.Scalar path
          && host.realPath(host.resolve(path.value())).equals(folder)) {
        return project.value();
      }
    }
    return new Node.Empty(nrg().location());
  }

  /**
   * The passthrus by command. Those in {@code ~/.nrg.json} override those in {@code ~/.nrg/help}.
   */
  public SortedMap<String, Passthru> passthrus() {
    List<Node> entries = new ArrayList<>();
    Path home = host.home().orElse(null);
    if (home != null) {
      for (Path file : host.list(home.resolve(".nrg/help"))) {
        entries.add(read(file));
      }
    }
    if (nrg().get("passthru") instanceof Node.Sequence list) {
      entries.addAll(list.items());
    }
    SortedMap<String, Passthru> passthrus = new TreeMap<>();
    for (Node entry : entries) {
      if (entry.get("command") instanceof Node.Scalar command) {
        passthrus.put(
            command.value(),
            new Passthru(
                command.value(),
                entry.text("description"),
                allowedExitCodes(entry),
                entry.get("alternatives").texts()));
      }
    }
    return passthrus;
  }

  /** nrg ignores the case of keys, and its own help files spell this one in two ways. */
  private static List<String> allowedExitCodes(Node passthru) {
    for (Node.Field field : passthru.fields()) {
      if (field.key().equalsIgnoreCase("allowedErrorCodes")) {
        return field.value().texts();
      }
    }
    return List.of();
  }

  private Node readInHome(String name) {
    return host.home()
        .map(home -> read(home.resolve(name)))
        .orElseGet(() -> new Node.Empty(Location.of(Path.of(name))));
  }

  /** Reads a JSON file once. A missing or broken file gives {@link Node.Empty}. */
  public Node read(Path file) {
    Node json = files.get(file);
    if (json == null) {
      json = parseOrWarn(file);
      files.put(file, json);
    }
    return json;
  }

  private Node parseOrWarn(Path file) {
    try {
      if (host.isFile(file)) {
        return JsonReader.parse(host.readText(file), file, /* lenient= */ true);
      }
    } catch (RefusalException refusal) {
      for (Problem problem : refusal.problems()) {
        problems.add(Problem.warning(problem.location(), problem.detail()));
      }
    }
    return new Node.Empty(Location.of(file));
  }
}
