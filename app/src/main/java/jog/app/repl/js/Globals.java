package jog.app.repl.js;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** A script's global scope, and the passing of values in and out of it. */
record Globals(Context context, ScriptableObject scope) {
  /** What a function was called with. */
  record Arguments(Globals globals, List<Object> values) {
    boolean has(int index) {
      return index < values.size()
          && values.get(index) != null
          && !Undefined.isUndefined(values.get(index));
    }

    String text(int index) {
      return has(index) ? globals.text(values.get(index)) : "";
    }

    int number(int index, int fallback) {
      return has(index) ? (int) Context.toNumber(values.get(index)) : fallback;
    }

    /** From an index on, with arrays spread. */
    List<String> texts(int from) {
      return values.stream()
          .skip(from)
          .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
          .map(globals::text)
          .toList();
    }
  }

  /** A function's work. A {@link RefusalException} is thrown into the script. */
  interface Body {
    @Nullable Object call(Arguments arguments);
  }

  void function(String names, Body body) {
    for (String name : names.split(" ")) {
      put(
          name,
          new LambdaFunction(
              scope,
              name,
              0,
              (unusedContext, unusedScope, self, values) -> {
                try {
                  return inScript(body.call(new Arguments(this, Arrays.asList(values))));
                } catch (RefusalException | IllegalArgumentException failure) {
                  throw ScriptRuntime.constructError("Error", name + ": " + failure.getMessage());
                }
              }));
    }
  }

  /** A function that returns nothing. */
  void procedure(String names, Consumer<Arguments> body) {
    function(
        names,
        arguments -> {
          body.accept(arguments);
          return Undefined.instance;
        });
  }

  void put(String name, @Nullable Object value) {
    ScriptableObject.putProperty(scope, name, inScript(value));
  }

  @Nullable Object parseJson(String json) {
    return NativeJSON.parse(
        context, scope, json, (unusedContext, unusedScope, self, pair) -> pair[1]);
  }

  /** An object as JSON, and anything else as JavaScript spells it. */
  String text(@Nullable Object value) {
    return value instanceof List<?> || value instanceof Map<?, ?>
        ? Context.toString(NativeJSON.stringify(context, scope, value, null, null))
        : Context.toString(value);
  }

  private @Nullable Object inScript(@Nullable Object value) {
    if (value instanceof Scriptable) {
      return value;
    } else if (value instanceof List<?> list) {
      return context.newArray(scope, list.stream().map(this::inScript).toArray());
    } else if (value instanceof Map<?, ?> map) {
      Scriptable object = context.newObject(scope);
      map.forEach((key, each) -> ScriptRuntime.setObjectElem(object, key, inScript(each), context));
      return object;
    }
    return value;
  }
}
