package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.task.Metadata;
import jog.core.task.Metadata.Visibility;
import jog.core.task.Preconditions;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;

/** Makes a task of each process, and one that starts them together. */
final class ProcfileTasks {
  /** It runs once for each deployment, and is no part of the running application. */
  private static final String RELEASE = "release";

  private final List<Task> tasks = new ArrayList<>();

  private ProcfileTasks() {}

  /** The first file with a process gets the plain names, and a later one a submenu of its name. */
  static TaskFile create(Host host, List<Path> files) {
    ProcfileTasks all = new ProcfileTasks();
    List<Problem> problems = new ArrayList<>();
    for (Path file : files) {
      String submenu = all.tasks.isEmpty() ? "" : ":" + FilePaths.name(file);
      try {
        all.addFile(host, file, SourceKind.PROC.key() + submenu);
      } catch (RefusalException broken) {
        // If the other file took its names, they would run the commands of a deployment.
        if (all.tasks.isEmpty()) {
          throw broken;
        }
        problems.addAll(broken.problems());
      }
    }
    return TaskFile.of(SourceKind.PROC, files.get(0), List.copyOf(all.tasks))
        .withProblems(problems);
  }

  private void addFile(Host host, Path file, String submenu) {
    ForemanOptions options = ForemanOptions.in(host, FilePaths.parent(file));
    Map<String, Integer> counts = new HashMap<>();
    List<Task> processes = new ArrayList<>();
    List<TaskFlow.Reference> together = new ArrayList<>();
    List<String> namesTogether = new ArrayList<>();
    for (ProcfileEntry entry : ProcfileEntry.parse(host.readText(file), file)) {
      // foreman starts every line of a repeated name. No entry's own name has a dot.
      int count = counts.merge(entry.name(), 1, Integer::sum);
      String name = submenu + ":" + entry.name() + (count == 1 ? "" : "." + count);
      processes.add(
          new Task(
              name,
              SourceKind.PROC,
              entry.location(),
              Metadata.EMPTY,
              new ProcfileRecipe(name, entry)));
      if (!entry.name().equals(RELEASE) && options.starts(entry.name())) {
        together.add(new TaskFlow.Reference(name, entry.location(), List.of("")));
        namesTogether.add(entry.name());
      }
    }
    if (!together.isEmpty()) {
      Metadata metadata =
          Metadata.ofDescription(
              "Start " + String.join(", ", namesTogether) + " from " + FilePaths.name(file));
      Visibility visibility = together.size() > 1 ? Visibility.LISTED : Visibility.HIDDEN;
      String name = submenu + (counts.containsKey("all") ? ":all.processes" : ":all");
      addGroup(submenu, file, metadata.withVisibility(Visibility.SUBMENU_DEFAULT), together);
      addGroup(name, file, metadata.withVisibility(visibility), together);
    }
    tasks.addAll(processes);
  }

  private void addGroup(
      String name, Path file, Metadata metadata, List<TaskFlow.Reference> processes) {
    // A lone process needs no supervisor, and keeps the terminal.
    boolean isLone = processes.size() == 1;
    TaskFlow flow =
        new TaskFlow(
            "",
            List.of(),
            isLone ? processes : List.of(),
            isLone ? List.of() : processes,
            List.of(),
            false,
            List.of(),
            Preconditions.NONE,
            Optional.empty());
    tasks.add(
        new Task(
            name, SourceKind.PROC, Location.of(file), metadata, Recipe.EMPTY, List.of(), flow));
  }
}
