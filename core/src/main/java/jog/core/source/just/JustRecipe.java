package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.shell.Placeholders;
import jog.core.shell.Shell;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;

/**
 * Runs a recipe by calling {@code just}.
 *
 * @param variables the leading parameters with no default, which jog asks for
 * @param optionalParameters the other parameters as written, which positional arguments fill
 * @param rootFolder the folder of the root justfile
 */
record JustRecipe(
    String name, List<Variable> variables, List<String> optionalParameters, Path rootFolder)
    implements Recipe {
  static JustRecipe of(String name, Justfile.RecipeHeader header, Path rootFolder) {
    List<String> parameters = header.parameters();
    List<Variable> variables = new ArrayList<>();
    for (String parameter : parameters) {
      if (!isAskedFor(parameter)) {
        break;
      }
      variables.add(Variable.ofPrompt(parameter.replaceAll("[$+]", ""), "", header.location()));
    }
    return new JustRecipe(
        name, variables, parameters.subList(variables.size(), parameters.size()), rootFolder);
  }

  private static boolean isAskedFor(String parameter) {
    // A variable named args would clash with jog's placeholder for positional arguments.
    return parameter.matches("[$+]*[\\w-]+") && !parameter.endsWith("args");
  }

  @Override
  public List<String> commandsAsWritten() {
    StringBuilder usage = new StringBuilder(commandTemplate());
    for (String parameter : optionalParameters) {
      usage.append(" [").append(parameter).append(']');
    }
    return List.of(usage.toString());
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    // Recipes can ask just for the invocation directory, so stay in it where possible.
    Path folder = findsSameJustfile(host) ? host.directory() : rootFolder;
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Script(Shell.system(host), List.of(commandTemplate())),
            RelativePath.of(folder),
            List.of(),
            ProcessSpec.Role.TEMPLATE));
  }

  private String commandTemplate() {
    StringBuilder command = new StringBuilder("just ").append(name.replace(":", "::"));
    for (Variable variable : variables) {
      command.append(' ').append(Placeholders.format(variable.name()));
    }
    return command.toString();
  }

  /** Whether just, searching upward from the current folder, would reach this recipe's file. */
  private boolean findsSameJustfile(Host host) {
    if (!host.directory().startsWith(rootFolder)) {
      return false;
    }
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      if (folder.equals(rootFolder)) {
        break;
      }
      Predicate<String> present = host.nameLookup(folder);
      for (String fileName : JustReader.FILE_NAMES) {
        if (present.test(fileName)) {
          return false;
        }
      }
    }
    return true;
  }
}
