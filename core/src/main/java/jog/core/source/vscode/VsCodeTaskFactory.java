package jog.core.source.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Metadata;
import jog.core.task.Metadata.Visibility;
import jog.core.task.Preconditions;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Makes jog's tasks for a tasks.json. */
final class VsCodeTaskFactory {
  private final PrefixedTasks tasks;
  private final VsCodeVariables variables;
  private final VsCodeCommandParser commands;
  private final VsCodeGraph graph;

  // These are by label.
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, VsCodeRecipe> recipes = new HashMap<>();
  private final Map<String, Problem> refusals = new LinkedHashMap<>();

  VsCodeTaskFactory(Host host, Path file) {
    Node root = JsonReader.parse(host.readText(file), file, /* lenient= */ true);
    Node list = root.get("tasks");
    if (!(root instanceof Node.Mapping || root instanceof Node.Empty)
        || !(list instanceof Node.Sequence || list instanceof Node.Empty)) {
      throw new RefusalException(list.location(), new VsCodeProblem.NoTaskList());
    }
    Path folder = FilePaths.parent(file);
    this.tasks = new PrefixedTasks(SourceKind.VSCODE, file);
    this.variables =
        new VsCodeVariables(
            host, folder.endsWith(".vscode") ? FilePaths.parent(folder) : folder, root);
    this.commands = new VsCodeCommandParser(host, root, variables);
    this.graph = new VsCodeGraph(entriesByLabel(list));
  }

  private Map<String, VsCodeEntry> entriesByLabel(Node list) {
    Limits.checkCount(list.items(), "tasks", list.location());
    Map<String, VsCodeEntry> entries = new LinkedHashMap<>();
    for (Node item : list.items()) {
      VsCodeEntry entry = VsCodeEntry.of(item);
      if (entry.label().isEmpty()) {
        tasks.warn(entry.location(), new VsCodeProblem.NoLabel());
      } else if (entries.put(entry.label(), entry) != null) {
        tasks.warn(entry.location(), new VsCodeProblem.RepeatedLabel(entry.label()));
      }
    }
    return entries;
  }

  TaskFile create() {
    chooseNames();
    Map<String, String> background =
        graph.reaching(
            graph.entries().stream()
                .filter(VsCodeEntry::isBackground)
                .map(VsCodeEntry::label)
                .toList());
    for (VsCodeEntry entry : graph.entries()) {
      try {
        readCommand(entry);
        failIfDependenciesNeedEditor(entry, background);
      } catch (RefusalException refusal) {
        Problem problem = refusal.problems().get(0);
        refusals.put(entry.label(), problem);
        // VS Code cannot run this task either, so hiding it silently would hide a mistake.
        if (problem.detail() instanceof VsCodeProblem.UndefinedInput undefined) {
          tasks.warn(entry.location(), undefined);
        }
      }
    }
    Map<String, String> refusedBecauseOf = graph.reaching(refusals.keySet());
    for (VsCodeEntry entry : graph.entries()) {
      String culprit = refusedBecauseOf.get(entry.label());
      tasks.add(culprit == null ? runnableTask(entry) : refusedTask(entry, culprit));
    }
    return tasks.toFile();
  }

  /** A name needs no quotes, unless another label would give the same one. */
  private void chooseNames() {
    Set<String> taken = new HashSet<>();
    graph.entries().forEach(entry -> taken.add(entry.label()));
    for (VsCodeEntry entry : graph.entries()) {
      String name =
          String.join("-", entry.label().strip().split("\\s+"))
              .replace("---", "-")
              .replace(":-", ":")
              .replace("-:", ":");
      names.put(entry.label(), tasks.fullName(taken.add(name) ? name : entry.label()));
    }
  }

  private String nameOf(VsCodeEntry entry) {
    return Objects.requireNonNull(names.get(entry.label()));
  }

  private void readCommand(VsCodeEntry entry) {
    VsCodeCommand command = commands.parse(entry.node(), entry.label()).orElse(null);
    if (command != null) {
      List<Variable> inputs =
          command.inputIds().stream().map(id -> variables.input(id, entry.location())).toList();
      recipes.put(
          entry.label(),
          new VsCodeRecipe(
              nameOf(entry), command, inputs, variables.workspace(), entry.location()));
    }
  }

  /**
   * Refuses a task with an unknown dependency, or with something to do after a background task.
   *
   * @param background for each task that does not end, the background task that is the cause
   */
  private void failIfDependenciesNeedEditor(VsCodeEntry entry, Map<String, String> background) {
    for (String label : entry.dependencies()) {
      if (graph.find(label).isEmpty()) {
        throw new RefusalException(entry.location(), new VsCodeProblem.UnknownDependency(label));
      }
    }
    List<VsCodeEntry> awaited = graph.dependenciesOf(entry);
    if (!recipes.containsKey(entry.label()) && !awaited.isEmpty()) {
      awaited = awaited.subList(0, entry.hasParallelDependencies() ? 0 : awaited.size() - 1);
    }
    for (VsCodeEntry dependency : awaited) {
      String endless = background.get(dependency.label());
      if (endless != null) {
        throw new RefusalException(
            entry.location(), new VsCodeProblem.WaitsForBackgroundTask(endless));
      }
    }
  }

  private Task runnableTask(VsCodeEntry entry) {
    boolean isParallel = entry.hasParallelDependencies();
    List<String> dependencies = new ArrayList<>();
    for (VsCodeEntry dependency : graph.dependenciesOf(entry)) {
      boolean isShared = isParallel && graph.mayShare(entry, dependency);
      dependencies.add(isShared ? addRunOnce(dependency) : nameOf(dependency));
    }
    VsCodeRecipe recipe = recipes.get(entry.label());
    return new Task(
        nameOf(entry),
        SourceKind.VSCODE,
        entry.location(),
        metadata(entry, entry.isListed() ? Visibility.LISTED : Visibility.HIDDEN),
        recipe == null ? Recipe.EMPTY : recipe,
        recipe == null ? List.of() : recipe.inputs(),
        flow(dependencies, isParallel, entry.location()));
  }

  /**
   * VS Code runs a shared dependency once, but each {@code parallel} list would start it. This adds
   * a task that only needs it, and returns that task's name.
   */
  private String addRunOnce(VsCodeEntry dependency) {
    String name = nameOf(dependency) + " (once)";
    tasks.add(
        new Task(
            name,
            SourceKind.VSCODE,
            dependency.location(),
            Metadata.EMPTY.withVisibility(Visibility.HIDDEN),
            Recipe.EMPTY,
            List.of(),
            flow(List.of(nameOf(dependency)), /* isParallel= */ false, dependency.location())));
    return name;
  }

  private static TaskFlow flow(List<String> dependencies, boolean isParallel, Location location) {
    List<TaskFlow.Reference> references =
        dependencies.stream()
            .map(name -> new TaskFlow.Reference(name, location, List.of("")))
            .toList();
    return new TaskFlow(
        "",
        isParallel ? List.of() : references,
        List.of(),
        isParallel ? references : List.of(),
        List.of(),
        false,
        List.of(),
        Preconditions.NONE,
        Optional.empty());
  }

  private Task refusedTask(VsCodeEntry entry, String culprit) {
    Problem cause = Objects.requireNonNull(refusals.get(culprit));
    Problem reason =
        culprit.equals(entry.label())
            ? cause
            : Problem.error(
                Objects.requireNonNullElse(cause.location(), entry.location()),
                new VsCodeProblem.DependencyCannotRun(culprit, cause.detail()));
    return new Task(
        nameOf(entry),
        SourceKind.VSCODE,
        entry.location(),
        metadata(entry, Visibility.HIDDEN),
        new RefusedRecipe(reason));
  }

  private Metadata metadata(VsCodeEntry entry, Visibility visibility) {
    String asLabelled = tasks.fullName(entry.label());
    List<String> aliases = asLabelled.equals(nameOf(entry)) ? List.of() : List.of(asLabelled);
    return new Metadata(entry.node().text("detail"), "", aliases, visibility);
  }
}
