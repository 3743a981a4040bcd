package jog.core.source.nrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.shell.WordSplitter;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;

/**
 * Adds the {@code env} section of {@code .nrun.json} to a script's processes. Each process, hooks
 * included, gets the entry of its own name, and then that of the name with underscores for colons.
 */
record NrunEnvRecipe(Recipe delegate, Map<String, Node.Field> entries) implements Recipe {
  /** {@code OVERRIDE_A=1} sets {@code A}, and takes precedence over plain assignments. */
  private static final String OVERRIDE_PREFIX = "OVERRIDE_";

  @Override
  public List<String> commandsAsWritten() {
    return delegate.commandsAsWritten();
  }

  @Override
  public List<String> hookNames() {
    return delegate.hookNames();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<ProcessSpec> processes = new ArrayList<>();
    for (ProcessSpec process : delegate.processes(context)) {
      List<EnvVar> environment = new ArrayList<>(process.environment());
      environment.addAll(variablesFor(process.label()));
      processes.add(process.withEnvironment(environment));
    }
    return processes;
  }

  private List<EnvVar> variablesFor(String script) {
    List<String> words = new ArrayList<>(wordsOfEntry(script));
    if (script.contains(":")) {
      words.addAll(wordsOfEntry(script.replace(':', '_')));
    }
    List<EnvVar> variables = new ArrayList<>();
    List<EnvVar> overrides = new ArrayList<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        EnvVar variable = toVariable(word.substring(0, equals), word.substring(equals + 1));
        (word.startsWith(OVERRIDE_PREFIX) ? overrides : variables).add(variable);
      }
    }
    variables.addAll(overrides);
    return variables;
  }

  private List<String> wordsOfEntry(String key) {
    Node.Field entry = entries.get(key);
    return entry == null
        ? List.of()
        : WordSplitter.split(entry.value().text().orElse(""), entry.location());
  }

  private static EnvVar toVariable(String key, String value) {
    boolean prefixed = key.startsWith(OVERRIDE_PREFIX) && !key.equals(OVERRIDE_PREFIX);
    String name = prefixed ? key.substring(OVERRIDE_PREFIX.length()) : key;
    return new EnvVar(name, value, NrunSettings.FILE_NAME, EnvVar.Kind.EXPLICIT);
  }
}
