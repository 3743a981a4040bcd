package jog.core.env;

import java.util.Collections;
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
 * Fills in {@code $NAME} and <code>${NAME:-default}</code>. What is put in is never read again, and
 * nothing is run.
 */
public final class VariableExpander {
  private static final Pattern BRACED = Pattern.compile("([\\w.]+)(:?[-+]|$)");

  private final List<Assignment> assignments;
  private final Function<String, @Nullable String> outranking;
  private final Function<String, @Nullable String> fallback;
  private final Map<String, NavigableSet<Integer>> indexes = new HashMap<>();
  private final Map<Integer, String> values = new HashMap<>();
  private final Set<Integer> expanding = new HashSet<>();
  private long characters;

  /**
   * @param assignments the lowest first
   * @param outranking the variables that rank above the files
   * @param fallback those that rank below them
   */
  public VariableExpander(
      List<Assignment> assignments,
      Function<String, @Nullable String> outranking,
      Function<String, @Nullable String> fallback) {
    this.assignments = assignments;
    this.outranking = outranking;
    this.fallback = fallback;
    for (int i = 0; i < assignments.size(); i++) {
      indexes.computeIfAbsent(assignments.get(i).name(), name -> new TreeSet<>()).add(i);
    }
  }

  public String value(int index) {
    return value(index, 0);
  }

  private String value(int index, int depth) {
    String value = values.get(index);
    if (value == null) {
      Assignment assignment = assignments.get(index);
      expanding.add(index);
      value = assignment.literal() ? assignment.text() : expand(assignment.text(), index, depth);
      expanding.remove(index);
      values.put(index, value);
    }
    return value;
  }

  /** A name means its final value; within its own definition, or a circle, an earlier one. */
  private @Nullable String lookUp(String name, int from, int depth) {
    String above = outranking.apply(name);
    if (above != null) {
      return above;
    }
    NavigableSet<Integer> all = indexes.getOrDefault(name, Collections.emptyNavigableSet());
    boolean own = assignments.get(from).name().equals(name);
    for (int index : (own ? all.headSet(from, false) : all).descendingSet()) {
      if (!expanding.contains(index)) {
        return value(index, depth + 1);
      }
    }
    return all.isEmpty() ? fallback.apply(name) : null;
  }

  private String expand(String text, int index, int depth) {
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(
          assignments.get(index).location(),
          "variables refer to each other more than " + Limits.MAX_NESTING + " deep",
          "Write the value out.");
    }
    StringBuilder result = new StringBuilder();
    boolean closable = true;
    for (int at = 0; at < text.length(); ) {
      int end = at + 1;
      String part = text.substring(at, end);
      if (text.startsWith("\\$", at)) {
        part = "$";
        end++;
      } else if (text.startsWith("${", at) && closable) {
        int close = closingBrace(text, at + 2);
        closable = close >= 0;
        end = closable ? close + 1 : end;
        part = closable ? braced(text.substring(at + 2, close), index, depth) : part;
      } else if (text.charAt(at) == '$') {
        while (end < text.length()
            && text.charAt(end) < 128
            && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
          end++;
        }
        // A bare word that names nothing is more likely part of a password.
        part =
            Objects.requireNonNullElse(
                lookUp(text.substring(at + 1, end), index, depth), text.substring(at, end));
      }
      characters += part.length();
      if (characters > 2L * Limits.MAX_FILE_BYTES) {
        throw new RefusalException(
            assignments.get(index).location(),
            "the variables expand to more than " + (Limits.MAX_FILE_BYTES >> 19) + " MB",
            "Nest fewer of them.");
      }
      result.append(part);
      at = end;
    }
    return result.toString();
  }

  private String braced(String inside, int index, int depth) {
    Matcher form = BRACED.matcher(inside);
    if (!form.lookingAt()) {
      return "${" + inside + "}";
    }
    String value = lookUp(form.group(1), index, depth);
    String operator = form.group(2);
    boolean set = value != null && !(value.isEmpty() && operator.startsWith(":"));
    if (!operator.isEmpty() && set == operator.endsWith("+")) {
      return expand(inside.substring(form.end()), index, depth + 1);
    }
    return value == null || operator.endsWith("+") ? "" : value;
  }

  private static int closingBrace(String text, int from) {
    int open = 1;
    for (int at = from; at < text.length(); at++) {
      open += text.startsWith("${", at) ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }
}
