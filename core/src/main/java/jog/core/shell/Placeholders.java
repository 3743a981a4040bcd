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

/** Finds where a task's variables stand in its text. */
public final class Placeholders {
  public static final String ARGS = "args";

  /**
   * @param bare whether it is cbf's form, the name with no braces
   */
  public record Placeholder(String name, int start, int end, boolean bare) {}

  private Placeholders() {}

  public static String format(String name) {
    return "{{" + name + "}}";
  }

  /** The names in braces, declared or not. */
  public static Set<String> bracedNames(String text) {
    Set<String> names = new LinkedHashSet<>();
    findBraced(text, name -> true).forEach(slot -> names.add(slot.name()));
    return names;
  }

  public static List<Placeholder> findBraced(String text, Predicate<String> declared) {
    List<Placeholder> slots = new ArrayList<>();
    int from = 0;
    for (int close = text.indexOf("}}"); close >= 0; close = text.indexOf("}}", from)) {
      int open = text.substring(from, close).lastIndexOf("{{");
      String name = open < 0 ? "" : text.substring(from + open + 2, close).strip();
      if (!name.isEmpty() && declared.test(name)) {
        slots.add(new Placeholder(name, from + open, close + 2, false));
      }
      from = close + 2;
    }
    return slots;
  }

  /**
   * The slots of each line of one command.
   *
   * @param bareAllowed the names that may also stand without braces
   */
  public static List<List<Placeholder>> findInCommand(
      List<String> lines, Collection<String> names, Collection<String> bareAllowed) {
    List<List<Placeholder>> slots = new ArrayList<>();
    List<String> bare = new ArrayList<>(bareAllowed);
    for (String line : lines) {
      slots.add(findBraced(line, name -> name.equals(ARGS) || names.contains(name)));
      bare.removeAll(bracedNames(line));
    }
    // The longer name first, so that `name` leaves `name2` alone.
    bare.sort(Comparator.comparingInt(String::length).reversed());
    for (String name : bare) {
      if (!addBare(lines, slots, name, true)) {
        addBare(lines, slots, name, false);
      }
    }
    slots.forEach(line -> line.sort(Comparator.comparingInt(Placeholder::start)));
    return slots;
  }

  /** Replaces all slots in one pass, so that what is put in is never read again. */
  public static String replace(
      String text, List<Placeholder> slots, Function<Placeholder, String> filling) {
    StringBuilder filled = new StringBuilder();
    int from = 0;
    for (Placeholder slot : slots) {
      filled.append(text, from, slot.start()).append(filling.apply(slot));
      from = slot.end();
    }
    return filled.append(text, from, text.length()).toString();
  }

  private static boolean addBare(
      List<String> lines, List<List<Placeholder>> slots, String name, boolean wholeWords) {
    boolean any = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      BitSet taken = new BitSet();
      slots.get(i).forEach(slot -> taken.set(slot.start(), slot.end()));
      findBraced(line, other -> true).forEach(slot -> taken.set(slot.start(), slot.end()));
      for (int at = line.indexOf(name); at >= 0; at = line.indexOf(name, at + 1)) {
        int end = at + name.length();
        if (taken.get(at, end).isEmpty() && (!wholeWords || isWord(line, at, end))) {
          slots.get(i).add(new Placeholder(name, at, end, true));
          taken.set(at, end);
          any = true;
        }
      }
    }
    return any;
  }

  private static boolean isWord(String line, int start, int end) {
    if ((start > 0 && isWordCharacter(line.charAt(start - 1)))
        || (end < line.length() && isWordCharacter(line.charAt(end)))) {
      return false;
    }
    int token = start;
    while (token > 0
        && (line.charAt(token - 1) == '-' || isWordCharacter(line.charAt(token - 1)))) {
      token--;
    }
    boolean flag =
        token < start
            && line.charAt(token) == '-'
            && (token == 0 || Character.isWhitespace(line.charAt(token - 1)));
    return !flag && !line.startsWith("$", start - 1) && !line.startsWith("${", start - 2);
  }

  private static boolean isWordCharacter(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
