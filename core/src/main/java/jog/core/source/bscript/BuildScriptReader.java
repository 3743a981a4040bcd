package jog.core.source.bscript;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.node.NodeRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the functions of node-build-util's {@code buildscript.config.js}. */
public final class BuildScriptReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.B_SCRIPT;
  }

  @Override
  public List<String> fileNames() {
    return List.of("buildscript.config.js");
  }

  @Override
  public List<Path> codeFiles(Host host, Path file) {
    return List.of(file);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return TaskFile.of(
        SourceKind.B_SCRIPT,
        file,
        NodeRecipe.list(host, "b-script", file, List.of()).texts().stream()
            .map(
                name ->
                    new Task(
                        name,
                        SourceKind.B_SCRIPT,
                        Location.of(file),
                        Metadata.EMPTY,
                        new NodeRecipe(
                            name,
                            "",
                            FilePaths.parent(file),
                            List.of("b-script", file.toString(), name),
                            false)))
            .toList());
  }
}
