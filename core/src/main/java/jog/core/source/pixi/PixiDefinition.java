package jog.core.source.pixi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.Variable;

/** A task as it is written: a command, a table, or a list of the tasks that it stands for. */
record PixiDefinition(Node value) {
  Delegation toDelegation() {
    List<String> parameters = new ArrayList<>();
    for (Node argument : value.get("args").items()) {
      parameters.add(
          argument.has("default")
              ? nameOf(argument) + "=" + PosixQuoting.quoteIfNeeded(argument.text("default"))
              : nameOf(argument));
    }
    return new Delegation("pixi", "", parameters, prerequisites(), body());
  }

  String description() {
    if (!value.text("description").isBlank()) {
      return value.text("description");
    }
    return body().isEmpty() && !prerequisites().isEmpty()
        ? "needs " + String.join(", ", prerequisites())
        : String.join(" && ", body());
  }

  PixiWords toParser() {
    Map<String, Variable> required = new LinkedHashMap<>();
    for (Node argument : value.get("args").items()) {
      if (argument.has("default") || nameOf(argument).isEmpty()) {
        break;
      }
      required.putIfAbsent(
          nameOf(argument),
          new Variable(
              nameOf(argument),
              "",
              Variable.Type.TEXT,
              Optional.empty(),
              argument.get("choices").texts(),
              Optional.empty(),
              Optional.empty(),
              /* secret= */ false,
              argument.location()));
    }
    return new PixiWords(!value.get("args").items().isEmpty(), List.copyOf(required.values()));
  }

  private List<String> body() {
    Node command = value instanceof Node.Scalar ? value : value.get("cmd");
    String line = String.join(" ", command.texts()).strip();
    return line.isEmpty() ? List.of() : List.of(line);
  }

  private List<String> prerequisites() {
    Node needs =
        value instanceof Node.Sequence
            ? value
            : value.get(value.has("depends_on") ? "depends_on" : "depends-on");
    return needs instanceof Node.Sequence
        ? needs.items().stream().map(item -> item.text().orElse(item.text("task"))).toList()
        : needs.texts();
  }

  private static String nameOf(Node argument) {
    return argument.text().orElse(argument.text("arg"));
  }
}
