package jog.core.source.tools;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.Walk;
import jog.core.problem.Limits;
import jog.core.shell.Placeholders;
import jog.core.shell.Shell;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.Flow;
import jog.core.task.Folder;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.Variable;

/**
 * Reads a justfile's recipes. Parameters with no default become variables, and so are asked for.
 */
public final class JustReader implements Reader {
  private static final Set<String> SYSTEMS = Set.of("linux", "macos", "windows", "unix");

  @Override
  public Source source() {
    return Source.JUST;
  }

  @Override
  public List<String> fileNames() {
    return List.of("justfile", "Justfile", ".justfile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    add(host, file, "", Walk.parent(file), tasks, new HashSet<>());
    return TaskFile.of(Source.JUST, file, List.copyOf(tasks.values()));
  }

  private static void add(
      Host host, Path file, String prefix, Path folder, Map<String, Task> tasks, Set<Path> seen) {
    if (seen.size() >= Limits.NESTING || !seen.add(host.realPath(file))) {
      return;
    }
    Justfile justfile = Justfile.parse(host.read(file), file);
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
        About about =
            new About(
                recipe.description(),
                "",
                aliases.getOrDefault(recipe.name(), List.of()),
                name.matches("(.*:)?_.*") || attributes.contains("private")
                    ? About.Presence.HIDDEN
                    : About.Presence.LISTED);
        List<Variable> variables =
            recipe.parameters().stream()
                .takeWhile(each -> each.matches("[$+]*[\\w-]+") && !each.endsWith("args"))
                .map(each -> Variable.asking(each.replaceAll("[$+]", ""), "", recipe.at()))
                .toList();
        tasks.putIfAbsent(
            name,
            new Task(
                name,
                Source.JUST,
                recipe.at(),
                about,
                new ByJust(
                    name,
                    variables,
                    recipe.parameters().subList(variables.size(), recipe.parameters().size()),
                    folder),
                variables,
                Flow.NONE));
      }
    }
    for (Justfile.Part part : justfile.parts()) {
      String module = part.module();
      Stream.of(
              part.path().isEmpty() ? module + ".just" : part.path(),
              (part.path().isEmpty() ? module : part.path()) + "/mod.just",
              (part.path().isEmpty() ? module : part.path()) + "/justfile")
          .map(path -> host.resolve(Walk.parent(file), path))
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
              .map(each -> " " + Placeholders.written(each.name()))
              .collect(Collectors.joining());
    }

    @Override
    public List<String> written() {
      return List.of(
          line() + optional.stream().map(each -> " [" + each + "]").collect(Collectors.joining()));
    }

    @Override
    public List<Call> calls(Circumstances circumstances) {
      // just finds the same file from below it, and tells recipes where it was called.
      Path caller = circumstances.host().directory();
      boolean nearest =
          caller.startsWith(folder)
              && Walk.up(caller).stream()
                  .takeWhile(each -> !each.equals(folder))
                  .allMatch(
                      each ->
                          new JustReader()
                              .filesIn(
                                  circumstances.host(), each, circumstances.host().namesIn(each))
                              .isEmpty());
      return List.of(
          new Call(
              name,
              new Command.Script(Shell.system(circumstances.host()), List.of(line())),
              Folder.of(nearest ? caller : folder),
              List.of(),
              Call.Role.TEMPLATE));
    }
  }
}
