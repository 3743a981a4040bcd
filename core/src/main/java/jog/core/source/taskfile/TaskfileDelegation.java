package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.data.Node;
import jog.core.task.Delegation;
import jog.core.task.Variable;

/** Describes what Task will do for a task, as its file has it. */
final class TaskfileDelegation {
  private TaskfileDelegation() {}

  /**
   * Describes a task.
   *
   * @param folder that of the root Taskfile
   */
  static Delegation of(TaskfileEntry entry, Path folder) {
    Node definition = entry.definition();
    Map<String, String> names = new HashMap<>();
    List<String> parameters = new ArrayList<>();
    for (Variable variable : RequiredVariables.declaredIn(definition)) {
      String choices = String.join("|", variable.choices());
      parameters.add(variable.name() + (choices.isEmpty() ? "" : "=" + choices));
    }
    List<String> dependencies = new ArrayList<>();
    for (Node dependency : TaskfileYaml.items(definition.get("deps"))) {
      dependency.text().or(() -> dependency.get("task").text()).ifPresent(dependencies::add);
    }
    List<String> body = new ArrayList<>();
    definition.get("prompt").texts().forEach(prompt -> body.add("prompt: " + prompt.strip()));
    for (Node command : TaskfileEntry.commandsOf(definition)) {
      if (!(command instanceof Node.Empty)) {
        body.add(describe(command));
        (command.has("defer") ? command.get("defer") : command)
            .get("task")
            .text()
            .ifPresent(name -> names.put(describe(command), entry.qualify(name)));
      }
    }
    dependencies.forEach(name -> names.put(name, entry.qualify(name)));
    Delegation delegation =
        new Delegation("task", "", parameters, dependencies, body).withTaskNames(names);
    boolean mayRunElsewhere =
        definition.has("dir")
            || entry.includes().stream().anyMatch(include -> include.definition().has("dir"))
            || entry.includes().size() > 1;
    return mayRunElsewhere ? delegation : delegation.runningIn(folder);
  }

  /** A command's text. One with more to it is shown with its keys, as in {@code task: build}. */
  private static String describe(Node command) {
    List<Node.Field> fields =
        command.fields().stream()
            .filter(field -> !Set.of("silent", TaskfileYaml.MERGE_KEY).contains(field.key()))
            .toList();
    if (fields.isEmpty()) {
      return inFlowStyle(command);
    }
    return fields.size() == 1 && command.has("cmd")
        ? inFlowStyle(command.get("cmd"))
        : join(fields);
  }

  private static String inFlowStyle(Node node) {
    if (node instanceof Node.Mapping) {
      return "{" + join(node.fields()) + "}";
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(TaskfileDelegation::inFlowStyle)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node.text().orElse("").stripTrailing();
  }

  private static String join(Collection<Node.Field> fields) {
    return fields.stream()
        .map(field -> field.key() + ": " + inFlowStyle(field.value()))
        .collect(Collectors.joining(", "));
  }
}
