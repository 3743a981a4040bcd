package jog.core.source.pixi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.WordParser;

/**
 * A task that {@code pixi run} runs.
 *
 * @param options pixi's own, such as the environment
 * @param environments those that have the task, for display
 */
record PixiRecipe(
    String label,
    String task,
    Path manifest,
    List<String> options,
    List<String> environments,
    PixiWords parser,
    Delegation definition)
    implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(PosixQuoting.joinWords(words(List.of(), task)));
  }

  @Override
  public List<Map.Entry<String, String>> settingsAsWritten() {
    return environments.equals(List.of("default"))
        ? List.of()
        : List.of(Map.entry("environments", String.join(", ", environments)));
  }

  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public Optional<WordParser> wordParser() {
    return Optional.of(parser);
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    Path root = FilePaths.parent(manifest);
    // A task gets the folder that pixi starts in as INIT_CWD.
    Path folder = host.directory().startsWith(root) ? host.directory() : root;
    boolean isFoundByPixi = folder.equals(root) && PixiReader.isFirstInFolder(host, manifest);
    List<String> leading = parser.leadingWords(context.answers(), context.arguments());
    // pixi splits a lone word as a shell would, and runs it if that gives no task's name.
    boolean isLoneWord = leading.isEmpty() && context.arguments().isEmpty();
    List<String> command =
        words(
            isFoundByPixi ? List.of() : List.of("--manifest-path", manifest.toString()),
            isLoneWord && task.matches("(?s).*[\\s'\"\\\\#].*") ? PosixQuoting.quote(task) : task);
    command.addAll(leading);
    return List.of(
        new ProcessSpec(
            label,
            new TaskCommand.Program(command),
            RelativePath.of(folder),
            List.of(),
            ProcessSpec.Role.MAIN,
            delegation()));
  }

  private List<String> words(List<String> manifestOptions, String name) {
    List<String> words = new ArrayList<>(List.of("pixi", "run"));
    words.addAll(manifestOptions);
    words.addAll(options);
    words.add(name);
    return words;
  }
}
