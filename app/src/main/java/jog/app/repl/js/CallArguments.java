package jog.app.repl.js;

import java.util.List;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Undefined;

/** The arguments that a script passed to a global function. */
record CallArguments(GlobalScope globals, List<Object> values) {
  /** Whether the argument was passed, and is neither null nor undefined. */
  boolean has(int index) {
    return index < values.size()
        && values.get(index) != null
        && !Undefined.isUndefined(values.get(index));
  }

  /** The argument as text; empty if it is missing. */
  String text(int index) {
    return has(index) ? globals.toText(values.get(index)) : "";
  }

  int intOr(int index, int fallback) {
    return has(index) ? (int) Context.toNumber(values.get(index)) : fallback;
  }

  /** The arguments from an index on as text, with arrays flattened. */
  List<String> textsFrom(int index) {
    return values.stream()
        .skip(index)
        .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
        .map(globals::toText)
        .toList();
  }
}
