package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/** Splits a CMake file into its calls. It accepts any text, and leaves errors to CMake. */
final class CmakeParser {
  private final String text;
  private final Path file;
  private int position;
  private int line = 1;
  private int valueCount;

  private CmakeParser(String text, Path file) {
    this.text = text;
    this.file = file;
  }

  /** Stops after {@link Limits#MAX_VALUES} names and arguments. */
  static List<CmakeCommand> read(Host host, Path file) {
    return host.memo()
        .computeIfAbsent(
            "CMake calls " + file, () -> new CmakeParser(host.readText(file), file).commands());
  }

  private List<CmakeCommand> commands() {
    List<CmakeCommand> commands = new ArrayList<>();
    while (skipBlanksAndComments()) {
      Location location = new Location(file, line, 0);
      String name = readValue();
      if (skipBlanksAndComments() && at("(")) {
        commands.add(new CmakeCommand(name.toLowerCase(Locale.ROOT), readArguments(), location));
      }
    }
    return commands;
  }

  private List<String> readArguments() {
    List<String> arguments = new ArrayList<>();
    advanceTo(position + 1);
    for (int depth = 1; skipBlanksAndComments(); ) {
      depth += at("(") ? 1 : at(")") ? -1 : 0;
      String value = readValue();
      if (depth == 0) {
        break;
      }
      arguments.add(value);
    }
    return arguments;
  }

  /** Returns whether there is more to read. */
  private boolean skipBlanksAndComments() {
    while (position < text.length()) {
      if (at("#")) {
        advanceTo(position + 1);
        if (readBracketed().isEmpty()) {
          advanceTo(indexOrEnd("\n", position));
        }
      } else if (Character.isWhitespace(text.charAt(position))) {
        advanceTo(position + 1);
      } else {
        return valueCount < Limits.MAX_VALUES;
      }
    }
    return false;
  }

  private String readValue() {
    valueCount++;
    if (at("(") || at(")")) {
      return String.valueOf(text.charAt(position++));
    }
    return readBracketed().orElseGet(this::readWord);
  }

  /** Reads a quoted or plain argument. A plain one may hold quotes, as in {@code -DA="b c"}. */
  private String readWord() {
    StringBuilder value = new StringBuilder();
    boolean startsQuoted = at("\"");
    boolean inQuotes = false;
    int end = position;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (!inQuotes && (Character.isWhitespace(c) || "()#".indexOf(c) >= 0)) {
        break;
      }
      end++;
      if (c == '\\' && end < text.length()) {
        char escaped = text.charAt(end++);
        value.append("ntr\r\n".indexOf(escaped) >= 0 ? ' ' : escaped);
      } else if (c != '"') {
        value.append(c);
      } else if (inQuotes && startsQuoted) {
        break;
      } else {
        inQuotes = !inQuotes;
      }
    }
    advanceTo(end);
    return value.toString();
  }

  /** Reads {@code [[text]]} or {@code [=[text]=]}, if that is what follows. */
  private Optional<String> readBracketed() {
    int second = position + 1;
    while (at("[") && text.startsWith("=", second)) {
      second++;
    }
    if (!at("[") || !text.startsWith("[", second)) {
      return Optional.empty();
    }
    String close = "]" + text.substring(position + 1, second) + "]";
    int end = indexOrEnd(close, second);
    advanceTo(Math.min(text.length(), end + close.length()));
    return Optional.of(text.substring(second + 1, end));
  }

  private int indexOrEnd(String wanted, int from) {
    int index = text.indexOf(wanted, from);
    return index < 0 ? text.length() : index;
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private void advanceTo(int end) {
    for (; position < end; position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
  }
}
