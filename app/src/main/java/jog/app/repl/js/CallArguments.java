package jog.app.repl.js;

import java.util.List;

/** The arguments that a script passed to a global function. */
record CallArguments(List<ScriptValue> values) {
  /** Whether the argument was passed, and is neither null nor undefined. */
  boolean has(int index) {
    return index < values.size() && !values.get(index).isMissing();
  }

  /** The argument as text; empty if it is missing. */
  String text(int index) {
    return has(index) ? values.get(index).text() : "";
  }

  int intOr(int index, int fallback) {
    return has(index) ? (int) values.get(index).number() : fallback;
  }

  /** The arguments from an index on as text, with arrays flattened. */
  List<String> textsFrom(int index) {
    return values.stream().skip(index).flatMap(ScriptValue::flattened).toList();
  }
}
