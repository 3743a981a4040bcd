package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.source.cbf.CbfProblem.Element;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.AnswerViolation;
import jog.core.task.Picks;
import jog.core.task.Variable;

/** Parses the {@code variables} key, in cbf's short form and in the long one. */
record VariableParser(NodeValidator validator) {
  List<Variable> parse(Node declarations) {
    List<Variable> variables = new ArrayList<>();
    for (Node.Field field : validator.fields(declarations, new ValueOf("variables"))) {
      String name = field.key();
      if (name.isBlank() || name.equals(Placeholders.ARGS) || name.contains("=")) {
        validator.error(field.location(), new CbfProblem.InvalidVariableName(name));
      } else if (field.value() instanceof Node.Mapping) {
        variables.add(parseLongForm(field));
      } else {
        String prompt = validator.text(field.value(), Element.QUESTION).orElse("");
        variables.add(Variable.ofPrompt(name, prompt, field.location()));
      }
    }
    return variables;
  }

  private Variable parseLongForm(Node.Field field) {
    Node keys = field.value();
    validator.checkKeys(keys, Element.VARIABLE, CbfKeys.VARIABLE);
    boolean multiple = validator.booleanAt(keys, "multiple");
    Variable variable =
        new Variable(
            field.key(),
            validator.textAt(keys, "prompt").orElse(""),
            parseType(keys),
            multiple ? parseDefaultPicks(keys) : parseDefault(keys),
            validator.texts(keys.get("choices"), Element.CHOICE),
            validator.textAt(keys, "choices-from"),
            parsePattern(keys),
            validator.booleanAt(keys, "secret"),
            multiple,
            field.location());
    Optional<AnswerViolation> violation = variable.defaultValue().flatMap(variable::findViolation);
    if (violation.isPresent()) {
      validator.error(
          keys.get("default").location(), new CbfProblem.InvalidDefault(violation.get()));
    }
    if (keys.has("choices") && keys.has("choices-from")) {
      validator.error(field.location(), new CbfProblem.ConflictingChoices());
    }
    if (multiple) {
      checkMultiple(variable, keys.get("multiple").location());
    }
    return variable;
  }

  private void checkMultiple(Variable variable, Location location) {
    if (variable.choices().isEmpty() && variable.choicesFrom().isEmpty()) {
      validator.error(location, new CbfProblem.MultipleWithoutChoices());
    }
    if (variable.secret()) {
      validator.error(location, new CbfProblem.ConflictWithMultiple("secret"));
    }
    if (variable.type() == Variable.Type.BOOL) {
      validator.error(location, new CbfProblem.ConflictWithMultiple("type: bool"));
    }
    if (variable.choices().contains("")) {
      validator.error(location, new CbfProblem.EmptyChoiceInMultiple());
    }
  }

  private Variable.Type parseType(Node keys) {
    String name = validator.textAt(keys, "type").orElse("text");
    for (Variable.Type type : Variable.Type.values()) {
      if (type.key().equals(name)) {
        return type;
      }
    }
    validator.error(keys.get("type").location(), new CbfProblem.UnknownVariableType(name));
    return Variable.Type.TEXT;
  }

  /** {@code default:} with no value makes the empty text the default. */
  private Optional<String> parseDefault(Node keys) {
    return keys.has("default")
        ? Optional.of(validator.textAt(keys, "default").orElse(""))
        : Optional.empty();
  }

  private Optional<String> parseDefaultPicks(Node keys) {
    return keys.has("default")
        ? Optional.of(Picks.join(validator.texts(keys.get("default"), Element.CHOICE)))
        : Optional.empty();
  }

  private Optional<BoundedRegex> parsePattern(Node keys) {
    try {
      return validator
          .textAt(keys, "pattern")
          .map(expression -> new BoundedRegex(expression, keys.get("pattern").location()));
    } catch (RefusalException refusal) {
      refusal.problems().forEach(validator::report);
      return Optional.empty();
    }
  }
}
