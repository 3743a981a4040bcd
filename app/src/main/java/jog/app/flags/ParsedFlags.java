package jog.app.flags;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The flags that a command line holds, by their main spelling, and its other words. */
public final class ParsedFlags {
  private final Map<String, List<String>> flags = new LinkedHashMap<>();
  private final List<String> words = new ArrayList<>();

  void add(String flag, String value) {
    flags.putIfAbsent(flag, new ArrayList<>());
    values(flag).add(value);
  }

  public List<String> words() {
    return words;
  }

  public boolean has(String flag) {
    return flags.containsKey(flag);
  }

  public List<String> values(String flag) {
    return flags.getOrDefault(flag, List.of());
  }

  /** The last value given. */
  public Optional<String> value(String flag) {
    return has(flag) ? Optional.of(values(flag).get(values(flag).size() - 1)) : Optional.empty();
  }
}
