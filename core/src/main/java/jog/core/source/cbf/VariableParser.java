package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.problem.BoundedRegex;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;

/** Reads the {@code variables} key, in cbf's form and in the long one. */
final class VariableParser {
  private VariableParser() {}

  static List<Variable> read(Node node, NodeValidator values) {
    List<Variable> variables = new ArrayList<>();
    for (Node.Field field : values.fields(node, "`variables`")) {
      if (field.key().isBlank() || field.key().equals("args") || field.key().contains("=")) {
        values.error(
            field.location(), "`" + field.key() + "` cannot name a variable", "Rename it.");
      } else if (field.value() instanceof Node.Mapping) {
        variables.add(longForm(field, values));
      } else {
        variables.add(
            Variable.ofPrompt(
                field.key(),
                values.scalar(field.value(), "a question").orElse(""),
                field.location()));
      }
    }
    return variables;
  }

  private static Variable longForm(Node.Field field, NodeValidator values) {
    Node node = field.value();
    values.expectKeys(node, "a variable", CbfKeys.VARIABLE);
    Variable variable =
        new Variable(
            field.key(),
            values.text(node, "prompt").orElse(""),
            type(node, values),
            node.has("default")
                ? values.text(node, "default").or(() -> Optional.of(""))
                : Optional.empty(),
            values.texts(node.get("choices"), "a choice"),
            values.text(node, "choices-from"),
            pattern(node, values),
            values.flag(node, "secret"),
            field.location());
    variable
        .defaultValue()
        .flatMap(variable::validate)
        .ifPresent(
            complaint ->
                values.error(node.get("default").location(), "the default " + complaint, ""));
    if (node.has("choices") && node.has("choices-from")) {
      values.error(
          field.location(), "`choices` and `choices-from` exclude each other", "Keep one.");
    }
    return variable;
  }

  private static Variable.Type type(Node node, NodeValidator values) {
    String written = values.text(node, "type").orElse("text");
    for (Variable.Type type : Variable.Type.values()) {
      if (type.key().equals(written)) {
        return type;
      }
    }
    values.error(
        node.get("type").location(),
        "unknown type `" + written + "`",
        "The types are text, int, bool and path.");
    return Variable.Type.TEXT;
  }

  private static Optional<BoundedRegex> pattern(Node node, NodeValidator values) {
    try {
      return values
          .text(node, "pattern")
          .map(text -> new BoundedRegex(text, node.get("pattern").location()));
    } catch (RefusalException refusal) {
      refusal.problems().forEach(values::add);
      return Optional.empty();
    }
  }
}
