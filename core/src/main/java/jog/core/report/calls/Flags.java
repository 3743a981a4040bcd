package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.Host;

/** Takes a tool's flags off its words. It knows only those that leave the called task clear. */
final class Flags {
  private final Set<String> switches;
  private final Set<String> withValues;
  private final Map<String, List<String>> given = new HashMap<>();

  /** Each argument lists flags, with spaces between them. */
  Flags(String switches, String withValues) {
    this.switches = Set.of(switches.split(" "));
    this.withValues = Set.of(withValues.split(" "));
  }

  /**
   * Takes the leading flags, up to any {@code --}.
   *
   * @return false if one is unknown, or if a word may turn out to be one
   */
  boolean take(Deque<Word> words) {
    while (!words.isEmpty() && words.getFirst().isFlag() && !words.getFirst().is("--")) {
      Word word = words.removeFirst();
      String[] parts = word.text().split("=", 2);
      String value = parts.length > 1 ? parts[1] : "";
      if (!word.isLiteral()) {
        return false;
      } else if (!withValues.contains(parts[0])) {
        if (!switches.contains(word.text())) {
          return false;
        }
      } else if (parts.length == 1) {
        if (words.isEmpty() || !words.getFirst().isName()) {
          return false;
        }
        value = words.removeFirst().text();
      }
      given.computeIfAbsent(parts[0], unused -> new ArrayList<>()).add(value);
    }
    return words.isEmpty() || words.getFirst().isLiteral() || isAssignment(words.getFirst());
  }

  private static boolean isAssignment(Word word) {
    return word.assignedName().isPresent();
  }

  /** Takes flags wherever they stand, and returns the other words before any {@code --}. */
  Optional<List<Word>> takeAll(Deque<Word> words) {
    List<Word> others = new ArrayList<>();
    while (take(words)) {
      Word word = words.pollFirst();
      if (word == null || word.is("--")) {
        return Optional.of(others);
      }
      others.add(word);
    }
    return Optional.empty();
  }

  boolean has(String... spellings) {
    return !values(spellings).isEmpty();
  }

  List<String> values(String... spellings) {
    return Stream.of(spellings)
        .flatMap(each -> given.getOrDefault(each, List.of()).stream())
        .toList();
  }

  /** The folder after a flag that changes it; empty if that is unknown. */
  Optional<Path> folder(Host host, Path start, String... spellings) {
    List<String> paths = values(spellings);
    if (paths.size() > 1) {
      return Optional.empty();
    }
    return paths.isEmpty() ? Optional.of(start) : Invocation.folderAt(host, start, paths.get(0));
  }
}
