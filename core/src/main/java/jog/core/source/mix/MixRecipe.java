package jog.core.source.mix;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.SourceKind;

/** A task that mix runs, from the file that jog read. */
record MixRecipe(String task, Path file, List<String> body) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return command().commandsAsWritten();
  }

  @Override
  public Optional<Delegation> delegation() {
    return command().delegation();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    ProcessSpec process = command().processes(context).get(0);
    String name = FilePaths.name(file);
    if (name.equals(
        context.host().nonEmptyEnv(MixReader.FILE_VARIABLE).orElse(MixReader.DEFAULT_NAME))) {
      return List.of(process);
    }
    EnvVar choice = new EnvVar(MixReader.FILE_VARIABLE, name, "jog", EnvVar.Kind.EXPLICIT);
    return List.of(process.withEnvironment(List.of(choice)));
  }

  private DelegatedRecipe command() {
    return new DelegatedRecipe(
        SourceKind.MIX.prefix() + task,
        List.of("mix", task),
        FilePaths.parent(file),
        new Delegation("mix", "", List.of(), List.of(), body)
            .withSyntax(Delegation.Syntax.CODE)
            .withTaskNames(calledTasks()));
  }

  /** In an alias, its own name is the task that it replaces. */
  private Map<String, String> calledTasks() {
    Map<String, String> names = new HashMap<>();
    body.forEach(step -> names.put(step, step.split(" ", 2)[0]));
    names.values().removeIf(task::equals);
    return names;
  }
}
