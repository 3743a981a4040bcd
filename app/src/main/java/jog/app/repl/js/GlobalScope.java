package jog.app.repl.js;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * A script's global functions and variables. {@code prelude.js} is the other end, and the two
 * exchange only JSON. A function whose name starts with {@code #} is for the prelude alone.
 */
final class GlobalScope {
  /** The Java code of a global function. A refusal reaches the script as an {@code Error}. */
  interface FunctionBody {
    @Nullable Object call(CallArguments arguments);
  }

  /** As a function's result, a script to run in this scope. Its status is then the result. */
  record Script(Path file, String source, List<String> arguments) {}

  private static final Object UNDEFINED = new Object();

  private final Map<String, FunctionBody> functions = new LinkedHashMap<>();
  private final Map<String, Object> changedVariables = new LinkedHashMap<>();

  GlobalScope() {
    defineFunction("#functions", arguments -> functions.keySet());
  }

  void defineFunction(String name, FunctionBody body) {
    functions.put(name, body);
  }

  /** Defines a function that returns {@code undefined}. */
  void defineProcedure(String name, Consumer<CallArguments> body) {
    defineFunction(
        name,
        arguments -> {
          body.accept(arguments);
          return UNDEFINED;
        });
  }

  /** The script sees the value once the current call returns. */
  void put(String name, Object value) {
    changedVariables.put(name, value);
  }

  /** Calls the function that the request names. */
  String answer(String request) {
    Node call = JsonReader.parse(request, Path.of("prelude.js"), false);
    String name = call.text("name");
    List<ScriptValue> values = call.get("values").items().stream().map(ScriptValue::of).toList();
    Map<String, @Nullable Object> answer = new LinkedHashMap<>();
    try {
      Object result = Objects.requireNonNull(functions.get(name)).call(new CallArguments(values));
      if (result instanceof Script script) {
        answer.put(
            "script", List.of(script.file().toString(), script.source(), script.arguments()));
      } else if (!UNDEFINED.equals(result)) {
        answer.put("value", result);
      }
    } catch (RefusalException | IllegalArgumentException failure) {
      answer.put("error", name + ": " + failure.getMessage());
    }
    if (!changedVariables.isEmpty()) {
      answer.put("variables", Map.copyOf(changedVariables));
      changedVariables.clear();
    }
    return JsonWriter.compact(answer);
  }
}
