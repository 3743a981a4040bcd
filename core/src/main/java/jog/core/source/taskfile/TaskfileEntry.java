package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.List;
import jog.core.data.Node;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/**
 * A task as Task knows it.
 *
 * @param includes those that lead to its file, the innermost first
 */
record TaskfileEntry(
    String name,
    List<String> aliases,
    Node definition,
    Location location,
    List<TaskfileInclude> includes) {
  static TaskfileEntry of(Node.Field field) {
    List<String> aliases = field.value().get("aliases").texts();
    return new TaskfileEntry(field.key(), aliases, field.value(), field.location(), List.of());
  }

  /** The commands of a task, which is one command, a list of them, or a map. */
  static List<Node> commandsOf(Node definition) {
    Node commands = definition;
    if (definition instanceof Node.Mapping) {
      Node single = definition.get("cmd");
      if (!(single instanceof Node.Empty)) {
        return List.of(single);
      }
      commands = definition.get("cmds");
    }
    return commands instanceof Node.Scalar ? List.of(commands) : TaskfileYaml.items(commands);
  }

  /** This task as the including file sees it. */
  TaskfileEntry through(TaskfileInclude include) {
    List<String> newAliases = new ArrayList<>();
    aliases.forEach(alias -> newAliases.add(include.qualify(alias)));
    for (String namespace : include.aliases()) {
      newAliases.add(TaskfileInclude.qualify(namespace, name));
      aliases.forEach(alias -> newAliases.add(TaskfileInclude.qualify(namespace, alias)));
      Limits.checkCount(newAliases, "aliases", include.location());
    }
    List<TaskfileInclude> newIncludes = new ArrayList<>(includes);
    newIncludes.add(include);
    return new TaskfileEntry(include.qualify(name), newAliases, definition, location, newIncludes);
  }

  /** The default task of a namespace, which the namespace's own names call. */
  TaskfileEntry asDefaultOf(TaskfileInclude include) {
    List<String> newAliases = new ArrayList<>(aliases);
    newAliases.add(include.namespace());
    newAliases.addAll(include.aliases());
    return new TaskfileEntry(name, newAliases, definition, location, includes);
  }

  boolean isDefaultOf(String namespace) {
    return name.equals(namespace + ":default");
  }

  boolean isInternal() {
    return TaskfileYaml.isTrue(definition, "internal")
        || includes.stream().anyMatch(TaskfileInclude::isInternal);
  }

  /** The tasks that it depends on or calls, under their full names. */
  List<Node.Scalar> calls() {
    List<Node> names = new ArrayList<>();
    for (Node dependency : TaskfileYaml.items(definition.get("deps"))) {
      names.add(dependency instanceof Node.Mapping ? dependency.get("task") : dependency);
    }
    for (Node command : commandsOf(definition)) {
      names.add(command.has("defer") ? command.get("defer").get("task") : command.get("task"));
    }
    List<Node.Scalar> calls = new ArrayList<>();
    for (Node called : names) {
      if (called instanceof Node.Scalar scalar) {
        calls.add(
            new Node.Scalar(qualify(scalar.value()), /* isString= */ true, scalar.location()));
      }
    }
    return calls;
  }

  /** The full name of a task that this one names. */
  String qualify(String called) {
    String fullName = called;
    for (TaskfileInclude include : includes) {
      fullName = include.qualify(fullName);
    }
    return fullName;
  }
}
