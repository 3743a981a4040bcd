package jog.app.flags;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;

/** The flags of one command line. Written here because every parsing library slows each start. */
public final class FlagParser {
  private final String tool;
  private final List<String> usages;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> valued = new HashSet<>();

  /**
   * @param usages each as its spellings, the main one last, with a word after them if it takes a
   *     value: {@code -f --file FILE}
   */
  public FlagParser(String tool, String... usages) {
    this.tool = tool;
    this.usages = List.of(usages);
    for (String flag : usages) {
      List<String> spellings = new ArrayList<>(List.of(flag.replace(", ", " ").split(" ")));
      boolean takesValue = !spellings.get(spellings.size() - 1).startsWith("-");
      if (takesValue) {
        spellings.remove(spellings.size() - 1);
      }
      String name = spellings.get(spellings.size() - 1);
      for (String spelling : spellings) {
        names.put(spelling, name);
      }
      if (takesValue) {
        valued.add(name);
      }
    }
  }

  /** Also takes {@code @NAME} before the first other word, as the flag {@code @}. */
  public FlagParser withProjects() {
    names.put("@", "@");
    return this;
  }

  /** As they were declared. */
  public List<String> usages() {
    return usages;
  }

  /** Reads flags up to the first other word. */
  public ParsedFlags parse(List<String> words) {
    return parse(words, flags -> false);
  }

  /**
   * @param goesOn whether flags may still follow the other words, up to a {@code --}
   */
  public ParsedFlags parse(List<String> words, Predicate<ParsedFlags> goesOn) {
    ParsedFlags flags = new ParsedFlags();
    Deque<String> rest = new ArrayDeque<>();
    // Not addAll, which would link the JDK's first lambda.
    words.forEach(rest::add);
    while (!rest.isEmpty() && (flags.words().isEmpty() || goesOn.test(flags))) {
      String word = rest.getFirst();
      if (word.equals("--")) {
        if (flags.words().isEmpty()) {
          rest.removeFirst();
        }
        break;
      } else if (word.startsWith("-") && word.length() > 1) {
        flag(rest.removeFirst(), rest, flags);
      } else if (word.startsWith("@") && names.containsKey("@") && flags.words().isEmpty()) {
        flags.add(names.getOrDefault("@", ""), rest.removeFirst().substring(1));
      } else {
        flags.words().add(rest.removeFirst());
      }
    }
    flags.words().addAll(rest);
    return flags;
  }

  private void flag(String word, Deque<String> rest, ParsedFlags flags) {
    int equals = word.indexOf('=');
    String spelling = equals < 0 ? word : word.substring(0, equals);
    String name = names.get(spelling);
    if (name != null) {
      if (equals >= 0 && !valued.contains(name)) {
        throw new RefusalException("`" + spelling + "` takes no value", "");
      }
      flags.add(name, equals >= 0 ? word.substring(equals + 1) : value(name, spelling, rest));
      return;
    }
    for (int i = 1; i < word.length(); i++) {
      name = word.startsWith("--") ? null : names.get("-" + word.charAt(i));
      if (name == null) {
        throw new RefusalException(
            "there is no flag `" + spelling + "`",
            Suggestions.hint(
                spelling.length() > 2 && !spelling.startsWith("--") ? "-" + spelling : spelling,
                spelling.length() > 2 ? names.keySet() : List.of(),
                "`" + tool + " --help` shows the flags. A task's own go after its name."));
      } else if (valued.contains(name) && i < word.length() - 1) {
        flags.add(name, word.substring(i + 1));
        return;
      }
      flags.add(name, value(name, "-" + word.charAt(i), rest));
    }
  }

  private String value(String name, String spelling, Deque<String> rest) {
    if (valued.contains(name) && rest.isEmpty()) {
      throw new RefusalException("`" + spelling + "` needs a value", "");
    }
    return valued.contains(name) ? rest.removeFirst() : "";
  }
}
