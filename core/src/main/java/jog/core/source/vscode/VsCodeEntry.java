package jog.core.source.vscode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.problem.Location;

/**
 * An item of {@code tasks}.
 *
 * @param label its own, or the one that VS Code gives an extension's task
 */
record VsCodeEntry(String label, Node node) {
  private static final String NPM = "npm: ";
  private static final String BEFORE_PATH = " - ";

  static VsCodeEntry of(Node node) {
    String label = node.get("label").text().orElse(node.text("taskName"));
    return new VsCodeEntry(label.isBlank() ? impliedLabel(node) : label, node);
  }

  /** The label of an extension's task; empty for any other. */
  static String impliedLabel(Node node) {
    String type = node.text("type");
    if (type.equals("npm")) {
      String path = node.text("path").replaceFirst("/$", "");
      return NPM + node.text("script") + (path.isEmpty() ? "" : BEFORE_PATH + path);
    } else if (List.of("", "shell", "process").contains(type)) {
      return "";
    }
    return Stream.of("command", "task", "tsconfig")
        .flatMap(key -> node.get(key).text().stream())
        .findFirst()
        .map(subject -> type + ": " + subject)
        .orElse(type);
  }

  /** The task that VS Code finds by itself for a label such as {@code npm: build - web}. */
  static Optional<VsCodeEntry> detected(String label, Location location) {
    if (!label.startsWith(NPM)) {
      return Optional.empty();
    }
    String[] scriptAndPath = label.substring(NPM.length()).split(BEFORE_PATH, 2);
    Map<String, String> values = new HashMap<>(Map.of("type", "npm", "script", scriptAndPath[0]));
    if (scriptAndPath.length > 1) {
      values.put("path", scriptAndPath[1]);
    }
    Map<String, Node.Field> fields = new HashMap<>();
    values.forEach(
        (key, value) ->
            fields.put(key, new Node.Field(key, new Node.Scalar(value, true, location), location)));
    return Optional.of(new VsCodeEntry(label, new Node.Mapping(fields, List.of(), location)));
  }

  Location location() {
    return node.location();
  }

  /** The labels in {@code dependsOn}, where an object stands for an extension's task. */
  List<String> dependencies() {
    Node value = node.get("dependsOn");
    return (value instanceof Node.Sequence ? value.items() : List.of(value))
        .stream()
            .map(item -> item.text().orElseGet(() -> impliedLabel(item)))
            .filter(dependency -> !dependency.isEmpty())
            .distinct()
            .toList();
  }

  boolean hasParallelDependencies() {
    return !node.text("dependsOrder").equals("sequence") && dependencies().size() > 1;
  }

  boolean isBackground() {
    return node.text("isBackground").equals("true");
  }

  /** A bare npm task is left out, since jog lists the script itself. */
  boolean isListed() {
    boolean repeatsScript =
        node.text("type").equals("npm")
            && label.equals(impliedLabel(node))
            && !node.has("dependsOn")
            && !node.has("options");
    return !node.text("hide").equals("true") && !repeatsScript;
  }
}
