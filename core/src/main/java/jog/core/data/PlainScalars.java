package jog.core.data;

import java.util.Set;

/** Tells which of YAML's unquoted scalars are no strings, as JavaScript's parsers read them. */
final class PlainScalars {
  private static final Set<String> CONSTANTS =
      Set.of("true", "True", "TRUE", "false", "False", "FALSE", "null", "Null", "NULL", "~");

  // Not a Pattern: compiling it takes 3 ms, and most files have no scalar that could match.
  private static final String NUMBER_OR_DATE =
      "[-+]?(0b[01_]+|0o[0-7_]+|0x[\\da-fA-F_]+|\\.(inf|Inf|INF|nan|NaN|NAN)"
          + "|(\\d[\\d_]*+(\\.[\\d_]*+)?|\\.[\\d_]++)([eE][-+]?\\d+)?)"
          + "|\\d{4}-\\d\\d?-\\d\\d?([Tt \\t].*)?";

  private PlainScalars() {}

  static boolean isString(String text) {
    boolean mayBeNumber = !text.isEmpty() && "+-.0123456789".indexOf(text.charAt(0)) >= 0;
    return !CONSTANTS.contains(text) && !(mayBeNumber && text.matches(NUMBER_OR_DATE));
  }
}
