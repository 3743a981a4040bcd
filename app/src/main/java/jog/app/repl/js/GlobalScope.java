package jog.app.repl.js;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** A script's global scope. It converts values between Java and JavaScript. */
record GlobalScope(Context context, ScriptableObject scope) {
  /** The Java code of a global function. A refusal reaches the script as an {@code Error}. */
  interface FunctionBody {
    @Nullable Object call(CallArguments arguments);
  }

  void defineFunction(String name, FunctionBody body) {
    put(
        name,
        new LambdaFunction(
            scope,
            name,
            0,
            (unusedContext, unusedScope, self, values) -> call(name, body, values)));
  }

  /** Defines a function that returns {@code undefined}. */
  void defineProcedure(String name, Consumer<CallArguments> body) {
    defineFunction(
        name,
        arguments -> {
          body.accept(arguments);
          return Undefined.instance;
        });
  }

  void put(String name, @Nullable Object value) {
    ScriptableObject.putProperty(scope, name, toJavaScript(value));
  }

  @Nullable Object parseJson(String json) {
    return NativeJSON.parse(
        context, scope, json, (unusedContext, unusedScope, self, keyAndValue) -> keyAndValue[1]);
  }

  /** Converts an array or an object to JSON, and any other value as {@code String(value)} does. */
  String toText(@Nullable Object value) {
    return value instanceof List<?> || value instanceof Map<?, ?>
        ? Context.toString(NativeJSON.stringify(context, scope, value, null, null))
        : Context.toString(value);
  }

  private @Nullable Object call(String name, FunctionBody body, Object[] values) {
    try {
      return toJavaScript(body.call(new CallArguments(this, Arrays.asList(values))));
    } catch (RefusalException | IllegalArgumentException failure) {
      throw ScriptRuntime.constructError("Error", name + ": " + failure.getMessage());
    }
  }

  private @Nullable Object toJavaScript(@Nullable Object value) {
    if (value instanceof Scriptable) {
      return value;
    } else if (value instanceof List<?> list) {
      return context.newArray(scope, list.stream().map(this::toJavaScript).toArray());
    } else if (value instanceof Map<?, ?> map) {
      Scriptable object = context.newObject(scope);
      map.forEach(
          (key, item) -> ScriptRuntime.setObjectElem(object, key, toJavaScript(item), context));
      return object;
    }
    return value;
  }
}
