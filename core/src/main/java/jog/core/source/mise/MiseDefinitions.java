package jog.core.source.mise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** Collects the definitions of one folder's config files, and of what they include. */
final class MiseDefinitions {
  /** An include may name any folder, however large. */
  private static final int MAX_INCLUDED_PATHS = 5000;

  private final Host host;
  private final Path root;
  private final Map<String, MiseDefinition> byName = new LinkedHashMap<>();
  private final Map<String, Node> templates = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private int includedPaths;
  private boolean mayHaveMore;
  private boolean hasTools;

  /**
   * Reads the files.
   *
   * @param configFiles a later one overrides an earlier one
   */
  MiseDefinitions(Host host, Path root, List<Path> configFiles) {
    this.host = host;
    this.root = root;
    List<Node> configs = configFiles.stream().map(file -> TomlReader.read(host, file)).toList();
    List<String> includes = MisePaths.TASK_FOLDERS;
    for (Node config : configs) {
      if (config.get("task_config").has("includes")) {
        includes = config.at("task_config", "includes").texts();
      }
      config
          .get("task_templates")
          .fields()
          .forEach(each -> templates.put(each.key(), each.value()));
      hasTools |= !config.get("tools").fields().isEmpty();
      mayHaveMore |= config.has("monorepo_root") || config.has("experimental_monorepo_root");
    }
    includes.stream().distinct().forEach(this::include);
    Map<String, MiseDefinition> included = new LinkedHashMap<>(byName);
    byName.clear();
    for (Node config : configs) {
      definitionsIn(config.get("tasks"))
          .forEach(
              (name, definition) -> {
                MiseDefinition earlier = byName.getOrDefault(name, included.get(name));
                byName.put(name, earlier == null ? definition : earlier.overriddenBy(definition));
              });
    }
    included.forEach(byName::putIfAbsent);
    byName.replaceAll((name, definition) -> definition.extending(templates));
  }

  /** A script's name has its extension here. */
  Map<String, MiseDefinition> byName() {
    return byName;
  }

  List<Problem> problems() {
    return problems;
  }

  boolean hasTools() {
    return hasTools;
  }

  /** Whether mise may find tasks that are not among these. */
  boolean mayHaveMore() {
    return mayHaveMore;
  }

  private Map<String, MiseDefinition> definitionsIn(Node table) {
    if (!(table instanceof Node.Mapping || table instanceof Node.Empty)) {
      problems.add(Problem.warning(table.location(), new MiseProblem.TasksNotATable()));
    }
    Map<String, MiseDefinition> definitions = new LinkedHashMap<>();
    for (Node.Field field : table.fields()) {
      if (field.value() instanceof Node.Scalar scalar && !scalar.isString()) {
        problems.add(
            Problem.warning(field.location(), new MiseProblem.InvalidDefinition(field.key())));
      } else {
        definitions.put(field.key(), MiseDefinition.of(field));
      }
    }
    return definitions;
  }

  private void include(String written) {
    String pattern = written.replaceFirst("^\\{\\{ *config_root *}}/", "");
    boolean isGlob = Glob.isPattern(pattern);
    boolean leavesProject = pattern.matches("[/~].*") || pattern.contains("..");
    if (pattern.contains("::")
        || pattern.contains("{{")
        || pattern.contains("{%")
        || (isGlob && leavesProject)
        || !hasRoomForPath()) {
      mayHaveMore = true;
      return;
    }
    for (Path path :
        isGlob ? Glob.expand(host, root, pattern) : List.of(host.resolve(root, pattern))) {
      if (host.isFolder(path)) {
        includeFolder(path);
      } else if (isToml(path) && host.isFile(path)) {
        includeToml(path);
      }
    }
  }

  private void includeFolder(Path top) {
    FilePaths.walkFolders(host, top, MiseDefinitions::isVisible)
        .takeWhile(folder -> hasRoomForPath())
        .flatMap(folder -> host.list(folder).stream())
        .filter(path -> hasRoomForPath() && isVisible(path) && host.isFile(path))
        .forEach(file -> includeFile(top, file));
  }

  private void includeFile(Path top, Path file) {
    if (isToml(file)) {
      if (!FilePaths.name(file).matches("mise(\\..+)?\\.toml")) {
        includeToml(file);
      }
    } else if (host.isExecutable(file)) {
      String shownPath = (file.startsWith(root) ? root.relativize(file) : file).toString();
      byName.put(scriptName(top.relativize(file)), MiseScriptHeader.read(host, file, shownPath));
    }
  }

  private void includeToml(Path file) {
    try {
      byName.putAll(definitionsIn(TomlReader.read(host, file)));
    } catch (RefusalException refusal) {
      problems.addAll(refusal.problems());
    }
  }

  /** Folders become levels of the name, and {@code _default} is the task of its folder. */
  private static String scriptName(Path relative) {
    List<String> levels = new ArrayList<>();
    relative.forEach(level -> levels.add(level.toString().replace(':', '_')));
    return String.join(":", levels).replaceFirst(":_default(\\.[^.:]*)?$", "");
  }

  private boolean hasRoomForPath() {
    boolean hasRoom = ++includedPaths <= MAX_INCLUDED_PATHS;
    mayHaveMore |= !hasRoom;
    return hasRoom;
  }

  private static boolean isVisible(Path path) {
    return !FilePaths.name(path).startsWith(".");
  }

  private static boolean isToml(Path path) {
    return FilePaths.name(path).endsWith(".toml");
  }
}
