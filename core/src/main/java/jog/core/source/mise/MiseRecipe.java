package jog.core.source.mise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;
import jog.core.task.WordParser;

/**
 * A call of mise. Arguments follow a {@code --}, after which mise reads neither flags nor {@code
 * :::}.
 *
 * @param ownFile the name of a config file in the root that mise would not find by itself
 */
record MiseRecipe(
    String label,
    List<String> words,
    Path root,
    Optional<String> ownFile,
    Delegation definition,
    List<Variable> required)
    implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.joinWords(words));
  }

  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public Optional<WordParser> wordParser() {
    return required.isEmpty() ? Optional.empty() : Optional.of(new MiseWords(required));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> answers = new MiseWords(required).toWords(context.answers());
    List<String> command = new ArrayList<>(words);
    if (words.get(1).equals("run") && !(answers.isEmpty() && context.arguments().isEmpty())) {
      command.add("--");
    }
    command.addAll(answers);
    return List.of(
        new ProcessSpec(
            label,
            new TaskCommand.Program(command),
            RelativePath.of(startFolder(context.host())),
            ownFile.map(name -> EnvVar.implicit(MisePaths.OVERRIDE_VARIABLE, name, "mise")).stream()
                .toList(),
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  /**
   * The user's folder, which a task may ask mise for, unless mise would find other tasks from
   * there.
   */
  private Path startFolder(Host host) {
    if (ownFile.isPresent() || !host.directory().startsWith(root)) {
      return root;
    }
    boolean hasNearerTasks =
        FilePaths.selfAndAncestors(host.directory()).stream()
            .takeWhile(folder -> !folder.equals(root))
            .anyMatch(folder -> mayHaveTasks(host, folder));
    return hasNearerTasks ? root : host.directory();
  }

  private static boolean mayHaveTasks(Host host, Path folder) {
    try {
      MiseDefinitions found =
          new MiseDefinitions(host, folder, MisePaths.configFiles(host, folder));
      return found.mayHaveMore() || !found.byName().isEmpty();
    } catch (RefusalException broken) {
      return true;
    }
  }
}
