package jog.core.source.pip;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a {@code pyproject.toml} that shows no sign of an environment manager. */
public final class PipReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.PIP;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Pyproject.FILE_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Node pyproject = Pyproject.read(host, file, kind());
    PythonTasks tasks = new PythonTasks(kind(), file);
    PythonEnvironment environment = PythonEnvironment.of(host, tasks.folder());
    Predicate<String> present = host.nameLookup(tasks.folder());
    if (environment.manager().isEmpty() && !hasOtherManager(pyproject, present)) {
      ConventionalTasks usual = new ConventionalTasks(host, tasks);
      PipInstall.command(environment, pyproject, present)
          .ifPresent(command -> usual.addInstall("install", command));
      usual.addProjectTasks();
    }
    return tasks.toFile();
  }

  /** Their environments are elsewhere, so these commands would run in the wrong one. */
  private static boolean hasOtherManager(Node pyproject, Predicate<String> present) {
    return Stream.of("pixi", "rye").anyMatch(pyproject.get("tool")::has)
        || Stream.of("pixi.toml", "Pipfile").anyMatch(present);
  }
}
