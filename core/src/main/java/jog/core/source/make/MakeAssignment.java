package jog.core.source.make;

import org.jspecify.annotations.Nullable;

/**
 * A line that sets a variable, with its name and value unexpanded.
 *
 * @param isDefine whether the value follows on the lines up to {@code endef}
 */
record MakeAssignment(
    String name, Operator operator, String value, boolean isOverride, boolean isDefine) {
  /** How the value is applied. */
  enum Operator {
    RECURSIVE,
    SIMPLE,
    APPEND,
    IF_UNDEFINED,
    SHELL,
    UNDEFINE
  }

  static MakeAssignment of(String name, Operator operator, String value) {
    return new MakeAssignment(name, operator, value, false, false);
  }

  MakeAssignment withValue(String newValue) {
    return new MakeAssignment(name, operator, newValue, isOverride, false);
  }

  /** Returns null for any other line. The line has no comment and no continuation. */
  static @Nullable MakeAssignment parse(String line) {
    boolean isOverride = false;
    int start = MakeSyntax.skipSpaces(line, 0);
    while (start < line.length()) {
      MakeAssignment plain = parsePlain(line, start, isOverride);
      if (plain != null) {
        return plain;
      }
      int end = MakeSyntax.endOfWord(line, start);
      String word = line.substring(start, end);
      start = MakeSyntax.skipSpaces(line, end);
      switch (word) {
        case "override" -> isOverride = true;
        case "export", "unexport", "private" -> {}
        case "define" -> {
          return parseDefine(line.substring(start), isOverride);
        }
        case "undefine" -> {
          return new MakeAssignment(
              line.substring(start), Operator.UNDEFINE, "", isOverride, false);
        }
        default -> {
          return null;
        }
      }
    }
    return null;
  }

  private static MakeAssignment parseDefine(String header, boolean isOverride) {
    MakeAssignment plain = parsePlain(header, 0, isOverride);
    return plain == null
        ? new MakeAssignment(header, Operator.RECURSIVE, "", isOverride, true)
        : new MakeAssignment(plain.name, plain.operator, "", isOverride, true);
  }

  private static @Nullable MakeAssignment parsePlain(String line, int start, boolean isOverride) {
    int index = start;
    while (index >= 0 && index < line.length()) {
      int operatorStart = MakeSyntax.skipSpaces(line, index);
      String symbol = symbolAt(line, operatorStart);
      if (symbol != null) {
        String value = line.substring(MakeSyntax.skipSpaces(line, operatorStart + symbol.length()));
        return new MakeAssignment(
            line.substring(start, index), operatorOf(symbol), value, isOverride, false);
      } else if (operatorStart > index || line.charAt(index) == ':') {
        return null;
      }
      index = line.charAt(index) == '$' ? MakeSyntax.endOfReference(line, index) : index + 1;
    }
    return null;
  }

  private static @Nullable String symbolAt(String line, int start) {
    int end = start;
    if (end < line.length() && "+?!".indexOf(line.charAt(end)) >= 0) {
      end++;
    } else {
      while (end < start + 3 && line.startsWith(":", end)) {
        end++;
      }
    }
    return line.startsWith("=", end) ? line.substring(start, end + 1) : null;
  }

  private static Operator operatorOf(String symbol) {
    return switch (symbol) {
      case "=" -> Operator.RECURSIVE;
      case "+=" -> Operator.APPEND;
      case "?=" -> Operator.IF_UNDEFINED;
      case "!=" -> Operator.SHELL;
      default -> Operator.SIMPLE;
    };
  }
}
