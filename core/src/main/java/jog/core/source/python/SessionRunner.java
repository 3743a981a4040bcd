package jog.core.source.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.Recipe;

/**
 * The command line of a tool that takes a task's arguments after {@code --}, as tox and nox do.
 *
 * @param words as for {@link DelegatedRecipe}
 */
public record SessionRunner(List<String> words, Path folder) {
  /**
   * Runs the program through the project's manager, if that installs it.
   *
   * @param packages any of these brings the program with it
   */
  public static SessionRunner of(Host host, Path folder, String program, List<String> packages) {
    PythonEnvironment python = PythonEnvironment.of(host, folder);
    List<String> words =
        new ArrayList<>(
            packages.stream()
                .flatMap(name -> python.managedCommand(name, program).stream())
                .findFirst()
                .orElse(List.of(program)));
    // These take the first `--` as their own, and poetry then reads the flags before it too.
    if (List.of("poetry", "pdm", "hatch").contains(words.get(0))) {
      words.add(words.indexOf("run") + 1, "--");
    }
    return new SessionRunner(List.copyOf(words), folder);
  }

  public SessionRunner plus(String... options) {
    return new SessionRunner(Stream.concat(words.stream(), Stream.of(options)).toList(), folder);
  }

  public Recipe recipe(String name, Delegation definition) {
    return new DelegatedRecipe(name, words, folder, definition);
  }
}
