package jog.core.source.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.spi.PresentNames;

/** The tasks of a poe file and of the files that it includes. The first of a name counts. */
public final class PoeConfig {
  /** In poe's order. */
  public static final List<String> FILE_NAMES =
      List.of(Pyproject.FILE_NAME, "poe_tasks.toml", "poe_tasks.yaml", "poe_tasks.json");

  /**
   * A task's definition.
   *
   * @param heading its group's; empty for none
   */
  public record PoeEntry(Node.Field field, String heading) {}

  private final Host host;
  private final Path root;
  private final Map<String, PoeEntry> entries = new LinkedHashMap<>();
  private final Map<String, String> headings = new HashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<Problem> problems = new ArrayList<>();
  private boolean isComplete = true;

  private PoeConfig(Host host, Path root) {
    this.host = host;
    this.root = root;
  }

  public static PoeConfig read(Host host, Path file) {
    PoeConfig config = new PoeConfig(host, FilePaths.parent(file));
    config.add(file, Limits.MAX_INCLUDE_DEPTH, /* followsIncludes= */ true);
    return config;
  }

  /** The file that poe takes in a folder. It parses only where there is a choice. */
  public static Optional<Path> defaultFile(Host host, Path folder, Predicate<String> present) {
    List<String> names = PresentNames.among(FILE_NAMES, present);
    boolean skipsPyproject =
        names.size() > 1
            && names.contains(Pyproject.FILE_NAME)
            && Pyproject.orEmpty(host, folder).at("tool", "poe").fields().isEmpty();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(folder.resolve(names.get(skipsPyproject ? 1 : 0)));
  }

  public Collection<PoeEntry> entries() {
    return entries.values();
  }

  public List<Problem> problems() {
    return problems;
  }

  /** False if poe may know more tasks. */
  public boolean isComplete() {
    return isComplete;
  }

  private void add(Path file, int depthLeft, boolean followsIncludes) {
    visited.add(host.realPath(file));
    Node settings = settings(file);
    addTasks(settings.get("tasks"), "");
    for (Node.Field group : settings.get("groups").fields()) {
      String heading = group.value().get("heading").text().orElse(group.key());
      addTasks(
          group.value().get("tasks"), headings.computeIfAbsent(group.key(), unused -> heading));
    }
    isComplete &= !settings.has("include_script");
    Node includes = settings.get("include");
    if (followsIncludes && !(includes instanceof Node.Empty)) {
      for (Node include :
          includes instanceof Node.Sequence ? includes.items() : List.of(includes)) {
        include(include, FilePaths.parent(file), depthLeft);
      }
    }
  }

  private void addTasks(Node table, String heading) {
    if (!(table instanceof Node.Mapping || table instanceof Node.Empty)) {
      problems.add(
          Problem.warning(table.location(), new PythonProblem.NotATable("tool.poe.tasks")));
    }
    for (Node.Field field : table.fields()) {
      entries.putIfAbsent(field.key(), new PoeEntry(field, heading));
      Limits.checkCount(entries.keySet(), "tasks", field.location());
    }
  }

  /** Outside a {@code pyproject.toml} the table's name may be left out. */
  private Node settings(Path file) {
    String name = FilePaths.name(file);
    Node document =
        name.endsWith(".json") || name.endsWith(".yaml")
            ? Documents.read(host, file)
            : TomlReader.read(host, file);
    Node table = document.at("tool", "poe");
    if (name.equals(Pyproject.FILE_NAME) || !table.fields().isEmpty()) {
      return table;
    }
    return document.has("tool.poe") ? document.get("tool.poe") : document;
  }

  private void include(Node include, Path folder, int depthLeft) {
    String written = include.text().orElse(include.text("path"));
    String path = expand(written, folder);
    if (path.isEmpty() || path.contains("${") || depthLeft == 0) {
      isComplete = false;
      return;
    }
    try {
      // poe does not expand a tilde.
      Path file = host.resolve(folder, path.startsWith("~") ? "./" + path : path);
      if (!host.exists(file)) {
        problems.add(
            Problem.warning(include.location(), new PythonProblem.MissingInclude(written)));
      } else if (!visited.contains(host.realPath(file))) {
        add(host.realPath(file), depthLeft - 1, !include.text("recursive").equals("false"));
      }
    } catch (RefusalException refusal) {
      problems.addAll(refusal.problems());
      isComplete = false;
    }
  }

  private String expand(String path, Path folder) {
    String expanded =
        path.replace("${POE_ROOT}", root.toString()).replace("${POE_CONF_DIR}", folder.toString());
    if (expanded.contains("${POE_GIT_")) {
      for (Path above : FilePaths.selfAndAncestors(root)) {
        if (host.isRepositoryRoot(above)) {
          expanded = expanded.replace("${POE_GIT_DIR}", above.toString());
          // In a submodule, whose .git is a file, this one is the outer repository.
          if (host.isFolder(above.resolve(".git"))) {
            return expanded.replace("${POE_GIT_ROOT}", above.toString());
          }
        }
      }
    }
    return expanded;
  }
}
