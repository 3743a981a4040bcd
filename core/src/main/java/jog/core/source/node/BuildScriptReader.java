package jog.core.source.node;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the functions of node-build-util's {@code buildscript.config.js}. */
public final class BuildScriptReader implements Reader {
  @Override
  public Source source() {
    return Source.B_SCRIPT;
  }

  @Override
  public List<String> fileNames() {
    return List.of("buildscript.config.js");
  }

  @Override
  public List<Path> code(Host host, Path file) {
    return List.of(file);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return TaskFile.of(
        Source.B_SCRIPT,
        file,
        NodeTask.list(host, "b-script", file, List.of()).texts().stream()
            .map(
                name ->
                    new Task(
                        name,
                        Source.B_SCRIPT,
                        Location.of(file),
                        About.NOTHING,
                        new NodeTask(
                            name,
                            "",
                            Walk.parent(file),
                            List.of("b-script", file.toString(), name),
                            false)))
            .toList());
  }
}
