package jog.core.source.cmake;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.problem.BoundedRegex;
import jog.core.problem.RefusalException;

/** Evaluates a preset's {@code condition}. A result that jog cannot be sure of is empty. */
record PresetCondition(PresetMacros macros) {
  /** Where CMake's regular expressions and Java's differ, and groups that may backtrack badly. */
  private static final Pattern UNSURE_SYNTAX =
      Pattern.compile("\\{|\\\\\\w|\\(\\?|\\[\\[|&&|\\)[*+]");

  /** True also where only CMake can tell. */
  boolean mayHold(Node condition) {
    return evaluate(condition).orElse(true);
  }

  private Optional<Boolean> evaluate(Node condition) {
    if (condition instanceof Node.Scalar constant) {
      return Optional.of(constant.value().equals("true"));
    }
    return switch (condition.text("type")) {
      case "const" -> evaluate(condition.get("value"));
      case "equals" -> equal(condition.get("lhs"), condition.get("rhs"));
      case "notEquals" -> not(equal(condition.get("lhs"), condition.get("rhs")));
      case "inList" -> inList(condition);
      case "notInList" -> not(inList(condition));
      case "matches" -> matches(condition);
      case "notMatches" -> not(matches(condition));
      case "anyOf" -> any(condition.get("conditions").items(), this::evaluate);
      case "allOf" -> not(any(condition.get("conditions").items(), each -> not(evaluate(each))));
      case "not" -> not(evaluate(condition.get("condition")));
      default -> Optional.empty();
    };
  }

  private Optional<Boolean> equal(Node left, Node right) {
    return expand(left).flatMap(value -> expand(right).map(value::equals));
  }

  private Optional<Boolean> inList(Node condition) {
    return expand(condition.get("string"))
        .flatMap(
            value -> any(condition.get("list").items(), item -> expand(item).map(value::equals)));
  }

  private Optional<Boolean> matches(Node condition) {
    try {
      return expand(condition.get("regex"))
          .filter(regex -> !UNSURE_SYNTAX.matcher(regex).find())
          .flatMap(
              regex -> expand(condition.get("string")).map(new BoundedRegex(regex, null)::find));
    } catch (RefusalException invalidInJava) {
      return Optional.empty();
    }
  }

  private Optional<String> expand(Node node) {
    return node.text().flatMap(macros::expand);
  }

  private static Optional<Boolean> any(List<Node> items, Function<Node, Optional<Boolean>> test) {
    boolean isSure = true;
    for (Node item : items) {
      Optional<Boolean> result = test.apply(item);
      if (result.orElse(false)) {
        return result;
      }
      isSure &= result.isPresent();
    }
    return isSure ? Optional.of(false) : Optional.empty();
  }

  private static Optional<Boolean> not(Optional<Boolean> result) {
    return result.map(holds -> !holds);
  }
}
