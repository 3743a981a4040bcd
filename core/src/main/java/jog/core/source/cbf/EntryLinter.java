package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Suggestions;
import jog.core.shell.Placeholders;
import jog.core.task.Variable;

/** What is probably a mistake in an entry, though it stops no run. */
record EntryLinter(Host host, NodeValidator values) {
  private static final List<String> FILLED =
      List.of("command", "message", "confirm", "directory", "env", "finally");

  void about(Node entry, InheritedSettings inherited, Path base, boolean isTask) {
    (isTask ? FILLED : List.<String>of()).forEach(key -> placeholders(entry.get(key), inherited));
    for (Node.Field variable : entry.get("variables").fields()) {
      boolean bare =
          isTask
              && texts(entry.get("command"))
                  .anyMatch(text -> text.value().contains(variable.key()));
      if (!bare
          && !entry.has("include")
          && texts(entry)
              .noneMatch(text -> Placeholders.bracedNames(text.value()).contains(variable.key()))) {
        values.warn(
            variable.location(),
            "the variable `" + variable.key() + "` is never used",
            "Write " + Placeholders.format(variable.key()) + " where it belongs, or remove it.");
      }
    }
    entry
        .get("directory")
        .text()
        .filter(written -> !written.contains("{{") && !host.isFolder(host.resolve(base, written)))
        .ifPresent(
            written ->
                values.warn(
                    entry.get("directory").location(),
                    "there is no folder " + written,
                    "The path is relative to this file."));
  }

  void placeholders(Node node, InheritedSettings inherited) {
    List<String> declared =
        new ArrayList<>(inherited.variables().stream().map(Variable::name).toList());
    declared.add(Placeholders.ARGS);
    texts(node)
        .forEach(
            text ->
                Placeholders.bracedNames(text.value()).stream()
                    .filter(name -> name.matches("[\\p{L}_][\\w-]*") && !declared.contains(name))
                    .forEach(
                        name ->
                            values.warn(
                                text.location(),
                                Placeholders.format(name) + " is not declared, and stays as it is",
                                Suggestions.hint(name, declared, "Add it to `variables`."))));
  }

  private static Stream<Node.Scalar> texts(Node node) {
    return node instanceof Node.Scalar text
        ? Stream.of(text)
        : (node instanceof Node.Sequence list
                ? list.items().stream()
                : node.fields().stream().map(Node.Field::value))
            .flatMap(EntryLinter::texts);
  }
}
