package jog.core.flags;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;

/** The flags of one command line. Written here because every parsing library slows each start. */
public final class Grammar {
  private final String tool;
  private final List<String> flags;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> valued = new HashSet<>();

  /**
   * @param flags each as its spellings, the main one last, with a word after them if it takes a
   *     value: {@code -f --file FILE}
   */
  public Grammar(String tool, String... flags) {
    this.tool = tool;
    this.flags = List.of(flags);
    for (String flag : flags) {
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
  public Grammar withProjects() {
    names.put("@", "@");
    return this;
  }

  /** As they were declared. */
  public List<String> flags() {
    return flags;
  }

  /** Reads flags up to the first other word. */
  public Given parse(List<String> words) {
    return parse(words, given -> false);
  }

  /**
   * @param goesOn whether flags may still follow the other words, up to a {@code --}
   */
  public Given parse(List<String> words, Predicate<Given> goesOn) {
    Given given = new Given();
    Deque<String> rest = new ArrayDeque<>();
    // Not addAll, which would link the JDK's first lambda.
    words.forEach(rest::add);
    while (!rest.isEmpty() && (given.words().isEmpty() || goesOn.test(given))) {
      String word = rest.getFirst();
      if (word.equals("--")) {
        if (given.words().isEmpty()) {
          rest.removeFirst();
        }
        break;
      } else if (word.startsWith("-") && word.length() > 1) {
        flag(rest.removeFirst(), rest, given);
      } else if (word.startsWith("@") && names.containsKey("@") && given.words().isEmpty()) {
        given.add(names.getOrDefault("@", ""), rest.removeFirst().substring(1));
      } else {
        given.words().add(rest.removeFirst());
      }
    }
    given.words().addAll(rest);
    return given;
  }

  private void flag(String word, Deque<String> rest, Given given) {
    int equals = word.indexOf('=');
    String spelling = equals < 0 ? word : word.substring(0, equals);
    String name = names.get(spelling);
    if (name != null) {
      if (equals >= 0 && !valued.contains(name)) {
        throw new Refusal("`" + spelling + "` takes no value", "");
      }
      given.add(name, equals >= 0 ? word.substring(equals + 1) : value(name, spelling, rest));
      return;
    }
    for (int i = 1; i < word.length(); i++) {
      name = word.startsWith("--") ? null : names.get("-" + word.charAt(i));
      if (name == null) {
        throw new Refusal(
            "there is no flag `" + spelling + "`",
            Nearest.hint(
                spelling.length() > 2 && !spelling.startsWith("--") ? "-" + spelling : spelling,
                spelling.length() > 2 ? names.keySet() : List.of(),
                "`" + tool + " --help` shows the flags. A task's own go after its name."));
      } else if (valued.contains(name) && i < word.length() - 1) {
        given.add(name, word.substring(i + 1));
        return;
      }
      given.add(name, value(name, "-" + word.charAt(i), rest));
    }
  }

  private String value(String name, String spelling, Deque<String> rest) {
    if (valued.contains(name) && rest.isEmpty()) {
      throw new Refusal("`" + spelling + "` needs a value", "");
    }
    return valued.contains(name) ? rest.removeFirst() : "";
  }
}
