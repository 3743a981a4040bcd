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
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;

/**
 * {@code ~/.nrg.json} and {@code ~/.nrun.json}, read in place. A broken one costs only its own
 * content.
 */
public final class LegacyConfig {
  /**
   * A program that nrg passes through.
   *
   * @param alternatives tried in turn where the program is missing
   */
  public record Passthru(
      String command,
      String description,
      List<String> allowedStatuses,
      List<String> alternatives) {}

  private final Host host;
  private final Map<Path, Node> files = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  LegacyConfig(Host host) {
    this.host = host;
  }

  static RefusalException notEditable(String name) {
    return new RefusalException(
        "`" + name + "` comes from ~/.nrg.json or ~/.nrun.json", "Remove it there.");
  }

  public Node nrg() {
    return file(".nrg.json");
  }

  public Node nrun() {
    return file(".nrun.json");
  }

  /** What was wrong with the files read so far, as warnings. */
  public List<Problem> problems() {
    return problems;
  }

  Map<String, Path> projects() {
    Map<String, Path> projects = new HashMap<>();
    nrun()
        .get("projects")
        .textsByKey()
        .forEach(
            (name, folder) ->
                projects.put(
                    name, host.resolve(expandVariables(folder, nrun().get("vars").textsByKey()))));
    for (Node.Field project : nrg().get("projects").fields()) {
      project
          .value()
          .get("path")
          .text()
          .ifPresent(folder -> projects.put(project.key(), host.resolve(folder)));
    }
    return projects;
  }

  /** nrun's own templating, in which a value is part of the text. */
  public static String expandVariables(String text, Map<String, String> vars) {
    return Placeholders.replace(
        text,
        Placeholders.findBraced(text, vars::containsKey),
        slot -> vars.getOrDefault(slot.name(), ""));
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
      if (project
          .value()
          .get("path")
          .text()
          .filter(path -> host.realPath(host.resolve(path)).equals(folder))
          .isPresent()) {
        return project.value();
      }
    }
    return new Node.Empty(nrg().location());
  }

  public SortedMap<String, Passthru> passthrus() {
    List<Node> entries = new ArrayList<>();
    host.home()
        .ifPresent(
            home ->
                host.list(home.resolve(".nrg/help"))
                    .forEach(file -> entries.add(file(".nrg/help/" + FilePaths.name(file)))));
    if (nrg().get("passthru") instanceof Node.Sequence list) {
      entries.addAll(list.items());
    }
    SortedMap<String, Passthru> passthrus = new TreeMap<>();
    for (Node entry : entries) {
      entry
          .get("command")
          .text()
          .ifPresent(
              command ->
                  passthrus.put(
                      command,
                      new Passthru(
                          command,
                          entry.text("description"),
                          entry.get("allowedErrorCodes").texts(),
                          entry.get("alternatives").texts())));
    }
    return passthrus;
  }

  private Node file(String name) {
    return host.home()
        .map(home -> read(home.resolve(name)))
        .orElseGet(() -> new Node.Empty(Location.of(Path.of(name))));
  }

  /** Nothing, where the file is missing or broken. */
  public Node read(Path file) {
    Node json = files.get(file);
    if (json == null) {
      json = new Node.Empty(Location.of(file));
      try {
        json = host.isFile(file) ? JsonReader.parse(host.readText(file), file, true) : json;
      } catch (RefusalException refusal) {
        refusal
            .problems()
            .forEach(
                problem ->
                    problems.add(
                        Problem.warning(problem.location(), problem.cause(), problem.fix())));
      }
      files.put(file, json);
    }
    return json;
  }
}
