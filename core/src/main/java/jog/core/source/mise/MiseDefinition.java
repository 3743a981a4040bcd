package jog.core.source.mise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.source.scripts.ScriptText;
import jog.core.task.Delegation;

/**
 * A task as it is written, in a config file or in a script's header.
 *
 * @param isScript whether a file in a task folder defines it, whose name is then the task's
 */
record MiseDefinition(Location location, Map<String, Node> keys, boolean isScript) {
  /** The key of a script's text, which no file can have. */
  static final String SCRIPT_TEXT = "\0text";

  /** A string or a list is short for a table with {@code run}. */
  static MiseDefinition of(Node.Field field) {
    Map<String, Node> keys = new HashMap<>();
    if (field.value() instanceof Node.Mapping table) {
      table.fields().forEach(each -> keys.put(each.key(), each.value()));
    } else {
      keys.put("run", field.value());
    }
    return new MiseDefinition(field.location(), keys, /* isScript= */ false);
  }

  Node get(String key) {
    return keys.getOrDefault(key, new Node.Empty(location));
  }

  String text(String key) {
    return get(key).text().orElse("");
  }

  /**
   * What is left when a config file defines the name again. A script stays the command, and a table
   * with no command only adds its keys.
   */
  MiseDefinition overriddenBy(MiseDefinition later) {
    List<String> commandKeys = List.of("run", "run_windows", "file");
    if (!isScript && commandKeys.stream().anyMatch(later.keys::containsKey)) {
      return later;
    }
    Map<String, Node> merged = new HashMap<>(later.keys);
    merged.keySet().removeAll(commandKeys);
    keys.forEach(merged::putIfAbsent);
    return new MiseDefinition(location, merged, isScript);
  }

  /** Takes the keys that it lacks from the template that it {@code extends}. */
  MiseDefinition extending(Map<String, Node> templates) {
    Node template = templates.get(text("extends"));
    if (template == null) {
      return this;
    }
    Map<String, Node> merged = new HashMap<>(keys);
    for (String key : List.of("description", "run", "run_windows", "file", "depends", "usage")) {
      merged.putIfAbsent(key, template.get(key));
    }
    return new MiseDefinition(location, merged, isScript);
  }

  List<String> aliases() {
    return get(keys.containsKey("alias") ? "alias" : "aliases").texts();
  }

  List<String> prerequisites() {
    return entries(get("depends")).stream().map(MiseDefinition::reference).toList();
  }

  /** The commands, with the tasks that run among or after them. */
  List<String> body(Os os) {
    List<String> lines = new ArrayList<>(get("file").texts());
    boolean usesWindowsCommand = os == Os.WINDOWS && !entries(get("run_windows")).isEmpty();
    for (Node entry : entries(get(usesWindowsCommand ? "run_windows" : "run"))) {
      lines.add(entry.text().map(String::strip).orElseGet(() -> "mise run " + reference(entry)));
    }
    entries(get("depends_post")).forEach(entry -> lines.add("mise run " + reference(entry)));
    return lines;
  }

  /** A script's text stands in place of its path. */
  Delegation delegation(List<String> parameters, Os os) {
    List<String> body = new ArrayList<>(body(os));
    Map<String, String> names = new HashMap<>();
    for (String key : List.of("run", "run_windows", "depends_post")) {
      for (Node entry : entries(get(key))) {
        if (key.equals("depends_post") || entry.has("task")) {
          names.put("mise run " + reference(entry), reference(entry).split(" ", 2)[0]);
        }
      }
    }
    prerequisites().forEach(written -> names.put(written, written.split(" ", 2)[0]));
    List<String> script = ScriptText.body(text(SCRIPT_TEXT), /* isWhole= */ true);
    if (!script.isEmpty()) {
      body.set(0, String.join("\n", script));
    }
    boolean isCode = ScriptText.syntax(text(SCRIPT_TEXT)) == Delegation.Syntax.CODE;
    return new Delegation("mise", "", parameters, prerequisites(), body)
        .withSyntax(isCode ? Delegation.Syntax.CODE : Delegation.Syntax.COMMANDS)
        .withTaskNames(names);
  }

  private static List<Node> entries(Node value) {
    return value instanceof Node.Sequence || value instanceof Node.Empty
        ? value.items()
        : List.of(value);
  }

  private static String reference(Node entry) {
    if (entry.has("tasks")) {
      return String.join(" ::: ", entry.get("tasks").texts());
    }
    List<String> words = new ArrayList<>((entry.has("task") ? entry.get("task") : entry).texts());
    words.addAll(entry.get("args").texts());
    return String.join(" ", words);
  }
}
