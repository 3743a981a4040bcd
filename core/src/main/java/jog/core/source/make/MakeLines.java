package jog.core.source.make;

import java.nio.file.Path;
import jog.core.problem.Location;
import org.jspecify.annotations.Nullable;

/** Reads logical lines. A continued line keeps its backslashes and line breaks. */
final class MakeLines {
  private final String text;
  private final Location origin;
  private int position;
  private int line;
  private int nextLine = 1;

  private MakeLines(String text, Location origin) {
    this.text = text;
    this.origin = origin;
  }

  static MakeLines ofFile(String text, Path file) {
    return new MakeLines(text, Location.of(file));
  }

  /** The text of an {@code $(eval …)}, all of whose lines are at the place of that call. */
  static MakeLines ofEval(String text, Location call) {
    return new MakeLines(text, call);
  }

  boolean isEval() {
    return origin.line() > 0;
  }

  /** Where the last line started. */
  Location location() {
    return isEval() ? origin : new Location(origin.file(), line, 1);
  }

  @Nullable String next() {
    if (position >= text.length()) {
      return null;
    }
    line = nextLine++;
    int end = text.indexOf('\n', position);
    while (end >= 0 && MakeSyntax.isEscaped(text, end)) {
      nextLine++;
      end = text.indexOf('\n', end + 1);
    }
    end = end < 0 ? text.length() : end;
    String result = text.substring(position, end);
    position = end + 1;
    return result;
  }
}
