package jog.core.source.bscript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.node.NodeRecipe;
import jog.core.source.node.NodeScriptCall;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the functions of node-build-util's {@code buildscript.config.js}. */
public final class BuildScriptReader implements SourceReader {
  private static final String NODE_SCRIPT = "b-script";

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
    return toTaskFile(file, new NodeScriptCall(NODE_SCRIPT, file, List.of()).evaluate(host));
  }

  /** Turns the names that {@code b-script.js} reports into tasks. */
  static TaskFile toTaskFile(Path file, Node functionNames) {
    List<Task> tasks = new ArrayList<>();
    for (String name : functionNames.texts()) {
      NodeScriptCall call = new NodeScriptCall(NODE_SCRIPT, file, List.of(name));
      Recipe recipe = new NodeRecipe(name, /* command= */ "", FilePaths.parent(file), call);
      tasks.add(new Task(name, SourceKind.B_SCRIPT, Location.of(file), Metadata.EMPTY, recipe));
    }
    return TaskFile.of(SourceKind.B_SCRIPT, file, tasks);
  }
}
