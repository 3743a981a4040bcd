package jog.core.source.taskfile;

import java.util.List;
import jog.core.data.Node;
import jog.core.problem.Location;

/** One entry under {@code includes}: a path, or a map that has it under {@code taskfile}. */
record TaskfileInclude(String namespace, Node definition, Location location) {
  private static final String WHOLE_NAMESPACE = ":*";

  String path() {
    return definition.text().orElse(definition.text("taskfile"));
  }

  boolean isOptional() {
    return TaskfileYaml.isTrue(definition, "optional");
  }

  boolean isInternal() {
    return TaskfileYaml.isTrue(definition, "internal");
  }

  boolean isFlattened() {
    return TaskfileYaml.isTrue(definition, "flatten");
  }

  List<String> aliases() {
    return isFlattened() ? List.of() : definition.get("aliases").texts();
  }

  /** What a name in the included file is called in the including one. */
  String qualify(String name) {
    return isFlattened() ? name : qualify(namespace, name);
  }

  /** A leading colon takes a name out of its namespace. */
  static String qualify(String namespace, String name) {
    return name.startsWith(":") ? name.substring(1) : namespace + ":" + name;
  }

  boolean excludes(String name) {
    return definition.get("excludes").texts().contains(name)
        || excludedPrefixes().stream().anyMatch(name::startsWith);
  }

  /** The namespaces that are excluded as in {@code debug:*}, which Task ignores before 3.53. */
  List<String> excludedPrefixes() {
    return definition.get("excludes").texts().stream()
        .filter(exclude -> exclude.endsWith(WHOLE_NAMESPACE))
        .map(exclude -> exclude.substring(0, exclude.length() - 1))
        .toList();
  }
}
