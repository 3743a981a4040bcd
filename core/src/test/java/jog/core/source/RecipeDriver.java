package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.shell.Shell;
import jog.core.store.Config;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;

/** Asks a task's recipe for its processes, without the planner. */
public final class RecipeDriver {
  private final Host host;
  private Optional<String> shell = Optional.empty();
  private boolean runsHooks = true;
  private ToolBehavior behavior = ToolBehavior.JOG;
  private List<String> arguments = List.of();

  public RecipeDriver(Host host) {
    this.host = host;
  }

  public RecipeDriver withShell(String name) {
    shell = Optional.of(name);
    return this;
  }

  public RecipeDriver withoutHooks() {
    runsHooks = false;
    return this;
  }

  public RecipeDriver withBehavior(ToolBehavior other) {
    behavior = other;
    return this;
  }

  public RecipeDriver withArguments(String... values) {
    arguments = List.of(values);
    return this;
  }

  public List<ProcessSpec> processes(Recipe recipe) {
    return recipe.processes(
        new RecipeContext(
            host, new Config(host), shell, runsHooks, behavior, arguments, Map.of(), false, false));
  }

  public ProcessSpec onlyProcess(Recipe recipe) {
    List<ProcessSpec> processes = processes(recipe);
    assertThat(processes).hasSize(1);
    return processes.get(0);
  }

  public static Task taskNamed(TaskFile file, String name) {
    return file.tasks().stream()
        .filter(task -> task.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no task " + name + " in " + file.path()));
  }

  public static TaskCommand script(String shell, String... lines) {
    return new TaskCommand.Script(Shell.parse(shell), List.of(lines));
  }

  public static TaskCommand program(String... words) {
    return new TaskCommand.Program(List.of(words));
  }
}
