package jog.core.source.pdm;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code [tool.pdm.scripts]}. */
public final class PdmReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.PDM;
  }

  @Override
  public List<String> fileNames() {
    return List.of(Pyproject.FILE_NAME);
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return host.isFile(file.resolveSibling("pdm.lock"));
  }

  @Override
  public TaskFile read(Host host, Path file) {
    PythonTasks tasks = new PythonTasks(kind(), file);
    Node scripts = Pyproject.read(host, file, kind()).at("tool", "pdm", "scripts");
    ConventionalTasks.addIfManaged(host, tasks, "install", () -> PdmScripts.addTo(tasks, scripts));
    return tasks.toFile();
  }
}
