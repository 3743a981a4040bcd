package jog.core.env;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code $NAME} and <code>${NAME:-default}</code>. A substituted value is never expanded
 * again, and no command is run.
 */
public final class VariableExpander {
  private static final Pattern NAME_AND_OPERATOR = Pattern.compile("([\\w.]+)(:?[-+]|$)");

  private final List<Assignment> assignments;
  private final Function<String, @Nullable String> overrides;
  private final Function<String, @Nullable String> fallback;
  private final Map<String, NavigableSet<Integer>> indexesByName = new HashMap<>();
  private final Map<Integer, String> expandedValues = new HashMap<>();
  private final Set<Integer> inProgress = new HashSet<>();
  private long expandedLength;

  /**
   * Prepares to expand the assignments on demand.
   *
   * @param assignments lowest precedence first
   * @param overrides looks up the variables that take precedence over the assignments
   * @param fallback looks up a variable that nothing else defines
   */
  public VariableExpander(
      List<Assignment> assignments,
      Function<String, @Nullable String> overrides,
      Function<String, @Nullable String> fallback) {
    this.assignments = assignments;
    this.overrides = overrides;
    this.fallback = fallback;
    for (int i = 0; i < assignments.size(); i++) {
      indexesByName.computeIfAbsent(assignments.get(i).name(), name -> new TreeSet<>()).add(i);
    }
  }

  /** The expanded value of the assignment at this index. */
  public String value(int index) {
    return value(index, 0);
  }

  private String value(int index, int depth) {
    String value = expandedValues.get(index);
    if (value == null) {
      Assignment assignment = assignments.get(index);
      inProgress.add(index);
      value = assignment.literal() ? assignment.text() : expand(assignment.text(), index, depth);
      inProgress.remove(index);
      expandedValues.put(index, value);
    }
    return value;
  }

  /**
   * A name refers to its final value, but within its own definition or a cycle, to an earlier one.
   */
  private @Nullable String lookUp(String name, int referrer, int depth) {
    String override = overrides.apply(name);
    if (override != null) {
      return override;
    }
    NavigableSet<Integer> definitions = indexesByName.get(name);
    if (definitions == null) {
      return fallback.apply(name);
    }
    if (assignments.get(referrer).name().equals(name)) {
      definitions = definitions.headSet(referrer, false);
    }
    for (int index : definitions.descendingSet()) {
      if (!inProgress.contains(index)) {
        return value(index, depth + 1);
      }
    }
    return null;
  }

  private String expand(String text, int index, int depth) {
    if (depth > Limits.MAX_NESTING) {
      throw refusal(index, new EnvFileProblem.ExpansionTooDeep());
    }
    StringBuilder result = new StringBuilder();
    // After one unclosed brace no more are searched for, which keeps the time linear.
    boolean bracesClose = true;
    int start = 0;
    while (start < text.length()) {
      int end = start + 1;
      String part = text.substring(start, end);
      if (text.startsWith("\\$", start)) {
        part = "$";
        end++;
      } else if (bracesClose && text.startsWith("${", start)) {
        int close = closingBrace(text, start + 2);
        bracesClose = close >= 0;
        if (bracesClose) {
          end = close + 1;
          part = expandBraced(text.substring(start + 2, close), index, depth);
        }
      } else if (text.charAt(start) == '$') {
        end = nameEnd(text, start + 1);
        String value = lookUp(text.substring(start + 1, end), index, depth);
        // An undefined $name stays as it is, since it is probably part of a password.
        part = value != null ? value : text.substring(start, end);
      }
      expandedLength += part.length();
      if (expandedLength > Limits.MAX_EXPANDED_ENV_CHARS) {
        throw refusal(index, new EnvFileProblem.ExpansionTooLarge());
      }
      result.append(part);
      start = end;
    }
    return result.toString();
  }

  private String expandBraced(String body, int index, int depth) {
    Matcher matcher = NAME_AND_OPERATOR.matcher(body);
    if (!matcher.lookingAt()) {
      return "${" + body + "}";
    }
    String value = lookUp(matcher.group(1), index, depth);
    String operator = matcher.group(2);
    String operand = body.substring(matcher.end());
    boolean isSet = value != null && !(value.isEmpty() && operator.startsWith(":"));
    if (operator.endsWith("+")) {
      return isSet ? expand(operand, index, depth + 1) : "";
    }
    if (operator.endsWith("-") && !isSet) {
      return expand(operand, index, depth + 1);
    }
    return Objects.requireNonNullElse(value, "");
  }

  private RefusalException refusal(int index, EnvFileProblem problem) {
    return new RefusalException(assignments.get(index).location(), problem);
  }

  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length() && isNameCharacter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isNameCharacter(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '_');
  }

  private static int closingBrace(String text, int start) {
    int open = 1;
    for (int i = start; i < text.length(); i++) {
      if (text.startsWith("${", i)) {
        open++;
      } else if (text.charAt(i) == '}' && --open == 0) {
        return i;
      }
    }
    return -1;
  }
}
