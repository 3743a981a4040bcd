package jog.core.source.poetry;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads the {@code pyproject.toml} of a project that poetry manages. */
public final class PoetryReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.POETRY;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Pyproject.FILE_NAME);
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return host.isFile(file.resolveSibling("poetry.lock"));
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Pyproject.read(host, file, kind());
    PythonTasks tasks = new PythonTasks(kind(), file);
    ConventionalTasks.addIfManaged(host, tasks, "install");
    return tasks.toFile();
  }
}
