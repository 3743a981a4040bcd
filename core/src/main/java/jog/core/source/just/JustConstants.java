package jog.core.source.just;

import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Limits;

/** Finds the value of an expression that is made only of strings, and variables of that kind. */
final class JustConstants {
  /** Variables that use each other twice would double the work at each level. */
  private static final int MAX_STEPS = 1000;

  private static final int MAX_LENGTH = 64 << 10;

  private final Host host;
  private final Map<String, Justfile.Assignment> variables;
  private final StringBuilder value = new StringBuilder();
  private int steps;

  private JustConstants(Host host, Map<String, Justfile.Assignment> variables) {
    this.host = host;
    this.variables = variables;
  }

  static Optional<String> evaluate(
      JustExpression expression, Host host, Map<String, Justfile.Assignment> variables) {
    JustConstants constants = new JustConstants(host, variables);
    return constants.append(expression, 0)
        ? Optional.of(constants.value.toString())
        : Optional.empty();
  }

  private boolean append(JustExpression expression, int depth) {
    if (++steps > MAX_STEPS || depth > Limits.MAX_NESTING) {
      return false;
    } else if (expression instanceof JustExpression.Text text) {
      return append(text.value());
    } else if (expression instanceof JustExpression.ExpandedText text) {
      return appendExpanded(text.template());
    } else if (expression instanceof JustExpression.Reference reference) {
      Justfile.Assignment assignment = variables.get(reference.name());
      return assignment != null && append(assignment.value(), depth + 1);
    }
    return expression instanceof JustExpression.Joined joined
        && joined.parts().stream().allMatch(part -> append(part, depth + 1));
  }

  private boolean append(String text) {
    if (value.length() + text.length() > MAX_LENGTH) {
      return false;
    }
    value.append(text);
    return true;
  }

  /** Replaces {@code $A}, {@code ${A}} and {@code ${A:-default}}. A {@code ~} is left as it is. */
  private boolean appendExpanded(String template) {
    int done = 0;
    for (int i = template.indexOf('$'); i >= 0; i = template.indexOf('$', done)) {
      boolean hasBraces = template.startsWith("{", i + 1);
      int end = hasBraces ? template.indexOf('}', i) : nameEnd(template, i + 1);
      if (end <= i + 1) {
        return false;
      }
      String[] nameAndDefault = template.substring(i + (hasBraces ? 2 : 1), end).split(":-", 2);
      String replacement = host.env(nameAndDefault[0]);
      if (replacement == null && nameAndDefault.length > 1) {
        replacement = nameAndDefault[1];
      }
      if (replacement == null || !append(template.substring(done, i) + replacement)) {
        return false;
      }
      done = hasBraces ? end + 1 : end;
    }
    return append(template.substring(done));
  }

  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return end;
  }
}
