package jog.core.source.pdm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.shell.PosixQuoting;
import jog.core.source.python.HookedScripts;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonTasks;

/** Turns pdm's scripts into tasks. */
final class PdmScripts {
  private static final String SHARED_OPTIONS = "_";

  /** pdm runs the {@code pre_} and {@code post_} scripts of these by itself. */
  private static final Set<String> EVENTS =
      Set.of("init", "install", "lock", "build", "publish", "run", "script", "use");

  private PdmScripts() {}

  static void addTo(PythonTasks tasks, Node table) {
    HookedScripts scripts = new HookedScripts("pdm", table, PdmScripts::body);
    for (Node.Field field : tasks.entries(table, "tool.pdm.scripts")) {
      String name = field.key();
      if (!name.equals(SHARED_OPTIONS)) {
        boolean isHidden =
            name.startsWith("_")
                || scripts.isHook(name)
                || HookedScripts.hookedName(name).filter(EVENTS::contains).isPresent();
        tasks.checkCommand(field);
        tasks.addDeclared(
            name,
            field.location(),
            PythonTasks.metadata(field.value().text("help"), isHidden),
            PythonCommand.of("pdm", "run", name),
            scripts.definition(name).withTaskNames(calledScripts(field, table)));
      }
    }
  }

  /** A step of a composite is a script if its first word names another one. */
  private static Map<String, String> calledScripts(Node.Field script, Node table) {
    Map<String, String> names = new HashMap<>();
    for (String step : script.value().get("composite").texts()) {
      String name = step.strip().split(" ", 2)[0];
      if (table.has(name) && !name.equals(script.key())) {
        names.put(step.strip(), name);
      }
    }
    return names;
  }

  private static List<String> body(Node script) {
    if (script.get("cmd") instanceof Node.Sequence words) {
      return List.of(PosixQuoting.joinWords(words.texts()));
    }
    return Stream.of("cmd", "shell", "call", "composite")
        .filter(script::has)
        .findFirst()
        .map(script::get)
        .orElse(script)
        .texts();
  }
}
