package jog.app.repl.js;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Node;

/**
 * A JavaScript value, as the prelude describes it.
 *
 * @param type the result of {@code typeof}, or else {@code null} or {@code array}
 * @param text JSON for an array or an object, and otherwise the result of {@code String(value)}
 * @param number the result of {@code Number(value)}
 * @param items the text of each item of an array
 */
record ScriptValue(String type, String text, double number, List<String> items) {
  static ScriptValue of(Node described) {
    return new ScriptValue(
        described.text("type"),
        described.text("text"),
        Double.parseDouble(described.text("number")),
        described.get("items").texts());
  }

  boolean isMissing() {
    return type.equals("null") || type.equals("undefined");
  }

  boolean isString() {
    return type.equals("string");
  }

  boolean isNumber() {
    return type.equals("number") || type.equals("bigint");
  }

  /** The whole part of a number; 0 for any other value. */
  long integer() {
    if (type.equals("bigint")) {
      return new BigInteger(text).longValue();
    }
    return isNumber() ? (long) number : 0;
  }

  Stream<String> flattened() {
    return type.equals("array") ? items.stream() : Stream.of(text);
  }
}
