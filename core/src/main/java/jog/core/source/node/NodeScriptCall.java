package jog.core.source.node;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.NodeJsRunner;

/**
 * A call to one of the Node scripts that jog bundles to load a project's JavaScript.
 *
 * @param script the bundled script's name, such as {@code nps}
 * @param file the project's file that it loads
 * @param arguments the script's own, which tell it whether to list tasks or to run one
 */
public record NodeScriptCall(String script, Path file, List<String> arguments) {
  private static final Duration LOAD_TIMEOUT = Duration.ofSeconds(10);

  public NodeScriptCall {
    arguments = List.copyOf(arguments);
  }

  /** Runs the script, and so the project's code, and returns the JSON that it reports. */
  public Node evaluate(Host host) {
    return new NodeJsRunner(host.workingIn(FilePaths.parent(file)))
        .evaluate(
            script, file, arguments, LOAD_TIMEOUT, json -> JsonReader.parse(json, file, false));
  }

  /** The program and arguments that would make this call. */
  List<String> toCommand(Host host) {
    List<String> command = new ArrayList<>(new NodeJsRunner(host).command(script, file));
    command.addAll(arguments);
    return command;
  }
}
