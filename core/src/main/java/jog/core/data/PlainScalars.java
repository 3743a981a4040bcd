package jog.core.data;

import java.util.Set;
import java.util.regex.Pattern;

/** Tells which of YAML's unquoted scalars are no strings, as JavaScript's parsers read them. */
final class PlainScalars {
  private static final Set<String> CONSTANTS =
      Set.of("true", "True", "TRUE", "false", "False", "FALSE", "null", "Null", "NULL", "~");

  /**
   * A class of its own, since compiling takes 3 ms and most files have no scalar that could match.
   */
  private static final class NumberOrDate {
    static final Pattern PATTERN =
        Pattern.compile(
            "[-+]?(0b[01_]+|0o[0-7_]+|0x[\\da-fA-F_]+|\\.(inf|Inf|INF|nan|NaN|NAN)"
                + "|(\\d[\\d_]*+(\\.[\\d_]*+)?|\\.[\\d_]++)([eE][-+]?\\d+)?)"
                + "|\\d{4}-\\d\\d?-\\d\\d?([Tt \\t].*)?");
  }

  private PlainScalars() {}

  static boolean isString(String text) {
    boolean mayBeNumber = !text.isEmpty() && "+-.0123456789".indexOf(text.charAt(0)) >= 0;
    return !CONSTANTS.contains(text)
        && !(mayBeNumber && NumberOrDate.PATTERN.matcher(text).matches());
  }
}
