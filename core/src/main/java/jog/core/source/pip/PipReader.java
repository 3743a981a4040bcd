package jog.core.source.pip;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.PresentNames;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a Python project that shows no sign of an environment manager. */
public final class PipReader implements SourceReader {
  private static final String SETUP_SCRIPT = "setup.py";
  private static final String DJANGO_SCRIPT = "manage.py";

  @Override
  public SourceKind kind() {
    return SourceKind.PIP;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Pyproject.FILE_NAME, SETUP_SCRIPT, DJANGO_SCRIPT);
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    for (String name : PresentNames.among(fileNames(), present)) {
      if (isProjectFile(host, folder.resolve(name), present)) {
        return List.of(folder.resolve(name));
      }
    }
    return List.of();
  }

  /** Any module may have a script's name, and a Django site may be part of a project above. */
  private static boolean isProjectFile(Host host, Path file, Predicate<String> present) {
    if (file.endsWith(SETUP_SCRIPT)) {
      return Stream.of("setuptools", "distutils").anyMatch(host.readStart(file, 65_536)::contains);
    } else if (file.endsWith(DJANGO_SCRIPT)) {
      return PipInstall.requirementsFile(present).isPresent()
          && host.readStart(file, 4096).contains("django");
    }
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Node pyproject =
        file.endsWith(SETUP_SCRIPT) || file.endsWith(DJANGO_SCRIPT)
            ? Pyproject.orEmpty(host, FilePaths.parent(file))
            : Pyproject.read(host, file, kind());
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
