package jog.core.source.hatch;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.python.HatchEnvironments;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code [tool.hatch]} and {@code hatch.toml}, which hatch joins. */
public final class HatchReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.HATCH;
  }

  @Override
  public List<String> fileNames() {
    return List.of(HatchEnvironments.FILE_NAME, Pyproject.FILE_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    if (!file.endsWith(HatchEnvironments.FILE_NAME)) {
      Pyproject.read(host, file, kind());
    }
    PythonTasks tasks = new PythonTasks(kind(), file);
    Path folder = tasks.folder();
    // hatch refuses the project if either is broken.
    fileNames().stream()
        .map(folder::resolve)
        .filter(host::isFile)
        .forEach(each -> TomlReader.read(host, each));
    if (HatchScripts.mayExist(host, folder) && isProjectRoot(host, folder)) {
      HatchScripts scripts = new HatchScripts(host, tasks);
      boolean isManager = PythonEnvironment.of(host, folder).isManagedBy(kind());
      HatchCommands commands = new HatchCommands(host, tasks, isManager);
      commands.addInstall();
      scripts.addShortNames();
      commands.addOthers();
      scripts.addNamesWithEnvironment();
      scripts.passOtherNames();
    }
    return tasks.toFile();
  }

  /** A {@code hatch.toml} inside another project is not read. */
  private static boolean isProjectRoot(Host host, Path folder) {
    return FilePaths.selfAndAncestors(folder).stream()
        .filter(
            each ->
                host.isFile(each.resolve(Pyproject.FILE_NAME))
                    || host.isFile(each.resolve("setup.py")))
        .findFirst()
        .orElse(folder)
        .equals(folder);
  }
}
