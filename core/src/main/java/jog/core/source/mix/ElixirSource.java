package jog.core.source.mix;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.problem.Location;

/** The tokens of an Elixir file, with where each bracket or block ends. */
final class ElixirSource {
  /** The tokens from {@code first} up to, but not including, {@code end}. */
  record Range(int first, int end) {}

  private final Path file;
  private final String text;
  private final List<ElixirToken> tokens;
  private final int[] ends;

  ElixirSource(Host host, Path file) {
    this.file = file;
    this.text = host.readText(file);
    this.tokens = ElixirScanner.scan(text);
    this.ends = new int[tokens.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      // In `range.end` the keyword is a field's name.
      int nesting =
          at(i).kind() == ElixirToken.Kind.WORD && at(i - 1).isCode(".") ? 0 : at(i).nesting();
      ends[i] = nesting > 0 ? tokens.size() : i + 1;
      if (nesting > 0) {
        open.push(i);
      } else if (nesting < 0 && !open.isEmpty()) {
        ends[open.pop()] = i + 1;
      }
    }
  }

  int size() {
    return tokens.size();
  }

  ElixirToken at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : ElixirToken.NONE;
  }

  Location location(int index) {
    return new Location(file, at(index).line(), 0);
  }

  /** The index after a token and all that it encloses. */
  int after(int index) {
    return index < ends.length ? ends[index] : index + 1;
  }

  /** What stands between the commas of the list that opens at an index. */
  List<Range> items(int open) {
    List<Range> items = new ArrayList<>();
    int close = after(open) - 1;
    int first = open + 1;
    for (int i = first; i <= close; i = after(i)) {
      if (i == close || at(i).isCode(",")) {
        if (i > first) {
          items.add(new Range(first, i));
        }
        first = i + 1;
      }
    }
    return items;
  }

  /** A lone string's text, or else the code as written, on one line. */
  String display(Range range) {
    ElixirToken first = at(range.first());
    boolean isString = range.end() == range.first() + 1 && first.kind() == ElixirToken.Kind.STRING;
    String written =
        isString ? first.text() : text.substring(first.start(), at(range.end() - 1).end());
    return written.lines().map(String::strip).collect(Collectors.joining(" ")).strip();
  }
}
