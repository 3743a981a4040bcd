package jog.core.source.nps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.node.NodeRecipe;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Flattens nps's nested {@code scripts} object into tasks and submenus. */
final class NpsScriptTree {
  /** The key of the object that {@code nps.js} reports in place of a function. */
  private static final String FUNCTION_MARKER = "$function";

  private final NpsConfig config;
  private final Path folder;
  private final boolean silent;
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, Metadata> submenus = new HashMap<>();

  private NpsScriptTree(NpsConfig config, Path folder, Node options) {
    this.config = config;
    this.folder = folder;
    this.silent =
        options.text("silent").equals("true")
            || options.text("logLevel").matches("error|warn|disable");
  }

  /**
   * Turns the content of a package-scripts file into tasks.
   *
   * @param found the file that discovery found, in whose folder the tasks run
   */
  static TaskFile toTaskFile(Path found, NpsConfig config, Node content) {
    if (!(content.get("scripts") instanceof Node.Mapping scripts)) {
      throw new RefusalException(
          Location.of(config.file()), new NpsConfigProblem.NoScriptsObject());
    }
    NpsScriptTree tree = new NpsScriptTree(config, FilePaths.parent(found), content.get("options"));
    for (Node.Field script : scripts.fields()) {
      tree.add(script, List.of(script.key()), script.key(), Metadata.EMPTY);
    }
    List<Task> tasks = List.copyOf(tree.tasks.values());
    return new TaskFile(SourceKind.NPS, found, Metadata.EMPTY, tasks, tree.submenus, List.of());
  }

  private void add(Node.Field field, List<String> keys, String name, Metadata inherited) {
    Node node = field.value();
    Metadata metadata = metadata(node, inherited);
    String command = node.text().orElse("").strip();
    if (node.has(FUNCTION_MARKER) || (!command.isEmpty() && command.indexOf('\0') < 0)) {
      // Node reports no positions for what a module exports.
      Location location = config.isYaml() ? field.location() : Location.of(config.file());
      Recipe recipe =
          new NodeRecipe(name, command, folder, config.functionCall(keys, name), silent);
      tasks.putIfAbsent(name, new Task(name, SourceKind.NPS, location, metadata, recipe));
    } else if (node instanceof Node.Mapping) {
      addGroup(node, keys, name, metadata);
    }
  }

  private void addGroup(Node group, List<String> keys, String name, Metadata metadata) {
    submenus.putIfAbsent(name, metadata);
    for (Node.Field child : group.fields()) {
      List<String> childKeys = new ArrayList<>(keys);
      childKeys.add(child.key());
      switch (child.key()) {
        case "description", "hiddenFromHelp" -> {}
        // These run under the group's own name.
        case "script", "default" -> add(child, childKeys, name, metadata);
        default -> add(child, childKeys, name + ":" + child.key(), Metadata.EMPTY);
      }
    }
  }

  private static Metadata metadata(Node node, Metadata inherited) {
    boolean hidden = node.text("hiddenFromHelp").equals("true");
    return Metadata.ofDescription(node.get("description").text().orElse(inherited.description()))
        .withVisibility(hidden ? Metadata.Visibility.HIDDEN : inherited.visibility());
  }
}
