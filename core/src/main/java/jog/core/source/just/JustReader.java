package jog.core.source.just;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Limits;
import jog.core.shell.Placeholders;
import jog.core.shell.Shell;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/**
 * Reads a justfile's recipes. Parameters with no default become variables, and so are asked for.
 */
public final class JustReader implements SourceReader {
  private static final Set<String> SYSTEMS = Set.of("linux", "macos", "windows", "unix");

  @Override
  public SourceKind kind() {
    return SourceKind.JUST;
  }

  @Override
  public List<String> fileNames() {
    return List.of("justfile", "Justfile", ".justfile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    add(host, file, "", FilePaths.parent(file), tasks, new HashSet<>());
    return TaskFile.of(SourceKind.JUST, file, List.copyOf(tasks.values()));
  }

  private static void add(
      Host host, Path file, String prefix, Path folder, Map<String, Task> tasks, Set<Path> seen) {
    if (seen.size() >= Limits.MAX_NESTING || !seen.add(host.realPath(file))) {
      return;
    }
    Justfile justfile = Justfile.parse(host.readText(file), file);
    Map<String, List<String>> aliases =
        justfile.aliases().keySet().stream()
            .collect(
                Collectors.groupingBy(
                    alias -> justfile.aliases().getOrDefault(alias, ""),
                    Collectors.mapping(alias -> prefix + alias, Collectors.toList())));
    for (Justfile.JustRecipe recipe : justfile.recipes()) {
      List<String> attributes = recipe.attributes();
      if (Collections.disjoint(attributes, SYSTEMS)
          || attributes.contains(host.os().key())
          || (attributes.contains("unix") && host.os() != Os.WINDOWS)) {
        String name = prefix + recipe.name();
        Metadata metadata =
            new Metadata(
                recipe.description(),
                "",
                aliases.getOrDefault(recipe.name(), List.of()),
                name.matches("(.*:)?_.*") || attributes.contains("private")
                    ? Metadata.Visibility.HIDDEN
                    : Metadata.Visibility.LISTED);
        List<Variable> variables =
            recipe.parameters().stream()
                .takeWhile(each -> each.matches("[$+]*[\\w-]+") && !each.endsWith("args"))
                .map(each -> Variable.ofPrompt(each.replaceAll("[$+]", ""), "", recipe.at()))
                .toList();
        tasks.putIfAbsent(
            name,
            new Task(
                name,
                SourceKind.JUST,
                recipe.at(),
                metadata,
                new ByJust(
                    name,
                    variables,
                    recipe.parameters().subList(variables.size(), recipe.parameters().size()),
                    folder),
                variables,
                TaskFlow.NONE));
      }
    }
    for (Justfile.Part part : justfile.parts()) {
      String module = part.module();
      Stream.of(
              part.path().isEmpty() ? module + ".just" : part.path(),
              (part.path().isEmpty() ? module : part.path()) + "/mod.just",
              (part.path().isEmpty() ? module : part.path()) + "/justfile")
          .map(path -> host.resolve(FilePaths.parent(file), path))
          .filter(host::isFile)
          .findFirst()
          .ifPresent(
              other ->
                  add(
                      host,
                      other,
                      module.isEmpty() ? prefix : prefix + module + ":",
                      folder,
                      tasks,
                      seen));
    }
  }

  /**
   * @param optional the parameters that arguments fill
   */
  private record ByJust(String name, List<Variable> variables, List<String> optional, Path folder)
      implements Recipe {
    private String line() {
      return "just "
          + name.replace(":", "::")
          + variables.stream()
              .map(each -> " " + Placeholders.format(each.name()))
              .collect(Collectors.joining());
    }

    @Override
    public List<String> commandsAsWritten() {
      return List.of(
          line() + optional.stream().map(each -> " [" + each + "]").collect(Collectors.joining()));
    }

    @Override
    public List<ProcessSpec> processes(RecipeContext context) {
      // just finds the same file from below it, and tells recipes where it was called.
      Path caller = context.host().directory();
      boolean nearest =
          caller.startsWith(folder)
              && FilePaths.selfAndAncestors(caller).stream()
                  .takeWhile(each -> !each.equals(folder))
                  .allMatch(
                      each ->
                          new JustReader()
                              .filesIn(context.host(), each, context.host().nameLookup(each))
                              .isEmpty());
      return List.of(
          new ProcessSpec(
              name,
              new TaskCommand.Script(Shell.system(context.host()), List.of(line())),
              RelativePath.of(nearest ? caller : folder),
              List.of(),
              ProcessSpec.Role.TEMPLATE));
    }
  }
}
