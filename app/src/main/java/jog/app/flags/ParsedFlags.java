package jog.app.flags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command line's flags, by name, and its positional arguments. */
public final class ParsedFlags {
  private final Map<String, List<String>> valuesByName = new HashMap<>();
  private final List<String> positionals = new ArrayList<>();

  void add(String name, String value) {
    valuesByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  void addPositional(String argument) {
    positionals.add(argument);
  }

  /** Returns the positional arguments. */
  public List<String> positionals() {
    return positionals;
  }

  public boolean has(String name) {
    return valuesByName.containsKey(name);
  }

  /** Returns a value for each use of the flag; the empty string if it takes none. */
  public List<String> values(String name) {
    return valuesByName.getOrDefault(name, List.of());
  }

  /** Returns the last value given. */
  public Optional<String> value(String name) {
    List<String> values = values(name);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }
}
