package jog.core.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds and replaces the placeholders of a task's variables. */
public final class Placeholders {
  /** The placeholder for the arguments on the command line. */
  public static final String ARGS = "args";

  /**
   * One occurrence of a variable in a text.
   *
   * @param bare whether the name is written without braces, as in cbf
   */
  public record Placeholder(String name, int start, int end, boolean bare) {}

  private enum BareMatch {
    WHOLE_WORD,
    ANYWHERE
  }

  private Placeholders() {}

  public static String format(String name) {
    return "{{" + name + "}}";
  }

  /** Returns the names in braces, declared or not. */
  public static Set<String> bracedNames(String text) {
    Set<String> names = new LinkedHashSet<>();
    findBraced(text, name -> true).forEach(placeholder -> names.add(placeholder.name()));
    return names;
  }

  /** Finds the placeholders in braces whose names are declared. */
  public static List<Placeholder> findBraced(String text, Predicate<String> declared) {
    List<Placeholder> placeholders = new ArrayList<>();
    int from = 0;
    for (int close = text.indexOf("}}"); close >= 0; close = text.indexOf("}}", from)) {
      int open = text.substring(from, close).lastIndexOf("{{");
      String name = open < 0 ? "" : text.substring(from + open + 2, close).strip();
      if (!name.isEmpty() && declared.test(name)) {
        placeholders.add(new Placeholder(name, from + open, close + 2, false));
      }
      from = close + 2;
    }
    return placeholders;
  }

  /**
   * Finds the placeholders of each line of one command, in order of position.
   *
   * @param bareAllowed the names that may be written without braces, unless a line has them in
   *     braces
   */
  public static List<List<Placeholder>> findInCommand(
      List<String> lines, Collection<String> names, Collection<String> bareAllowed) {
    List<List<Placeholder>> placeholders = new ArrayList<>();
    List<String> bare = new ArrayList<>(bareAllowed);
    for (String line : lines) {
      placeholders.add(findBraced(line, name -> name.equals(ARGS) || names.contains(name)));
      bare.removeAll(bracedNames(line));
    }
    // The longer name first, so that `name` leaves `name2` alone.
    bare.sort(Comparator.comparingInt(String::length).reversed());
    for (String name : bare) {
      if (!addBare(lines, placeholders, name, BareMatch.WHOLE_WORD)) {
        addBare(lines, placeholders, name, BareMatch.ANYWHERE);
      }
    }
    placeholders.forEach(line -> line.sort(Comparator.comparingInt(Placeholder::start)));
    return placeholders;
  }

  /** Replaces all placeholders in one pass, so that a value is never searched for placeholders. */
  public static String replace(
      String text, List<Placeholder> placeholders, Function<Placeholder, String> replacement) {
    StringBuilder filled = new StringBuilder();
    int from = 0;
    for (Placeholder placeholder : placeholders) {
      filled.append(text, from, placeholder.start()).append(replacement.apply(placeholder));
      from = placeholder.end();
    }
    return filled.append(text, from, text.length()).toString();
  }

  /** Adds the occurrences of a name without braces, and returns whether there are any. */
  private static boolean addBare(
      List<String> lines, List<List<Placeholder>> placeholders, String name, BareMatch match) {
    boolean found = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      BitSet occupied = new BitSet();
      placeholders
          .get(i)
          .forEach(placeholder -> occupied.set(placeholder.start(), placeholder.end()));
      findBraced(line, other -> true)
          .forEach(placeholder -> occupied.set(placeholder.start(), placeholder.end()));
      for (int start = line.indexOf(name); start >= 0; start = line.indexOf(name, start + 1)) {
        int end = start + name.length();
        if (occupied.get(start, end).isEmpty()
            && (match == BareMatch.ANYWHERE || isWholeWord(line, start, end))) {
          placeholders.get(i).add(new Placeholder(name, start, end, true));
          occupied.set(start, end);
          found = true;
        }
      }
    }
    return found;
  }

  /** Whether the range is a word of its own, and not part of a flag or a shell variable. */
  private static boolean isWholeWord(String line, int start, int end) {
    if ((start > 0 && isWordCharacter(line.charAt(start - 1)))
        || (end < line.length() && isWordCharacter(line.charAt(end)))) {
      return false;
    }
    int tokenStart = start;
    while (tokenStart > 0
        && (line.charAt(tokenStart - 1) == '-' || isWordCharacter(line.charAt(tokenStart - 1)))) {
      tokenStart--;
    }
    boolean inFlag =
        tokenStart < start
            && line.charAt(tokenStart) == '-'
            && (tokenStart == 0 || Character.isWhitespace(line.charAt(tokenStart - 1)));
    return !inFlag && !line.startsWith("$", start - 1) && !line.startsWith("${", start - 2);
  }

  private static boolean isWordCharacter(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
