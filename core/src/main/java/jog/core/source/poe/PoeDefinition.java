package jog.core.source.poe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.task.Delegation;

/** What a poe task will do, for display. */
final class PoeDefinition {
  private PoeDefinition() {}

  /**
   * Describes a task.
   *
   * @param itemsAreTasks false if a setting gives the strings of a sequence another meaning
   */
  static Delegation of(Node task, boolean itemsAreTasks) {
    List<String> prerequisites = new ArrayList<>(task.get("deps").texts());
    prerequisites.addAll(task.get("uses").textsByKey().values());
    List<String> references = new ArrayList<>(prerequisites);
    task.get("ref").text().ifPresent(references::add);
    for (Node item : (task.has("sequence") ? task.get("sequence") : task).items()) {
      boolean isTask = itemsAreTasks && !task.has("default_item_type");
      item.text()
          .filter(text -> isTask)
          .or(() -> item.get("ref").text())
          .ifPresent(references::add);
    }
    Map<String, String> names = new HashMap<>();
    references.forEach(text -> names.put(text.strip(), text.strip().split(" ", 2)[0]));
    return new Delegation("poe", "", parameters(task.get("args")), prerequisites, body(task))
        .withTaskNames(names);
  }

  /** The parsers bound the nesting. */
  private static List<String> body(Node task) {
    if (task instanceof Node.Sequence) {
      return task.items().stream().flatMap(item -> body(item).stream()).toList();
    } else if (task.has("sequence")) {
      return body(task.get("sequence"));
    } else if (task.has("parallel")) {
      return List.of(String.join(" & ", body(task.get("parallel"))));
    } else if (task.has("switch")) {
      return switchBody(task);
    }
    return Stream.of("cmd", "shell", "script", "ref", "expr")
        .filter(task::has)
        .findFirst()
        .map(task::get)
        .orElse(task)
        .text()
        .map(String::strip)
        .stream()
        .toList();
  }

  private static List<String> switchBody(Node task) {
    StringBuilder text =
        new StringBuilder("switch " + String.join(" && ", body(task.get("control"))));
    for (Node branch : task.get("switch").items()) {
      String values =
          branch.has("case") ? String.join(", ", branch.get("case").texts()) : "default";
      text.append("\n  ").append(values).append(": ").append(String.join(" && ", body(branch)));
    }
    return List.of(text.toString());
  }

  /** They are a list of names or tables, or a table by name. */
  private static List<String> parameters(Node args) {
    List<String> parameters = new ArrayList<>();
    args.items().forEach(arg -> parameters.add(usage(arg.text().orElse(arg.text("name")), arg)));
    args.fields().forEach(field -> parameters.add(usage(field.key(), field.value())));
    return parameters;
  }

  private static String usage(String declaredName, Node arg) {
    String name = declaredName.replaceFirst("^_+", "");
    String positional = arg.get("positional").text().orElse("false");
    String usage;
    if (positional.equalsIgnoreCase("false")) {
      usage = arg.has("options") ? String.join("|", arg.get("options").texts()) : "--" + name;
      usage += arg.text("type").equals("boolean") ? "" : " " + name.toUpperCase(Locale.ROOT);
    } else {
      usage = positional.equalsIgnoreCase("true") ? name : positional;
    }
    usage += arg.has("multiple") && !arg.text("multiple").equalsIgnoreCase("false") ? "..." : "";
    usage += arg.get("default").text().map(value -> "=" + value).orElse("");
    return arg.text("required").equalsIgnoreCase("true") ? usage : "[" + usage + "]";
  }
}
