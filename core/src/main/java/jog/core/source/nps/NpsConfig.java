package jog.core.source.nps;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.node.NodeScriptCall;

/**
 * Where a project's nps scripts are, and how they are loaded.
 *
 * @param file the package-scripts file
 * @param preload a module to require before it, or empty
 */
record NpsConfig(Path file, String preload) {
  static final List<String> DEFAULT_FILE_NAMES =
      List.of(
          "package-scripts.js",
          "package-scripts.cjs",
          "package-scripts.yml",
          "package-scripts.yaml");

  private static final String NODE_SCRIPT = "nps";

  /** Resolves a file that discovery found, which is an {@code .npsrc} or the scripts themselves. */
  static NpsConfig resolve(Host host, Path found) {
    if (!FilePaths.name(found).startsWith(".npsrc")) {
      return new NpsConfig(found, resolvePreload(host, found, ""));
    }
    Node npsrc = JsonReader.parse(host.readText(found), found, true);
    return new NpsConfig(
        findScriptsFile(host, found, npsrc), resolvePreload(host, found, npsrc.text("require")));
  }

  private static Path findScriptsFile(Host host, Path npsrcFile, Node npsrc) {
    Path folder = FilePaths.parent(npsrcFile);
    if (npsrc.get("config") instanceof Node.Scalar path) {
      return host.resolve(folder, path.value());
    }
    for (String name : DEFAULT_FILE_NAMES) {
      if (host.isFile(folder.resolve(name))) {
        return folder.resolve(name);
      }
    }
    throw new RefusalException(Location.of(npsrcFile), new NpsConfigProblem.NoPackageScriptsFile());
  }

  private static String resolvePreload(Host host, Path found, String configured) {
    String module = host.nonEmptyEnv(NpsReader.REQUIRE_VARIABLE).orElse(configured);
    return module.startsWith(".")
        ? host.resolve(FilePaths.parent(found), module).toString()
        : module;
  }

  boolean isYaml() {
    return FilePaths.name(file).matches(".*\\.ya?ml");
  }

  /** The file's {@code scripts} and {@code options}. A JavaScript file is run to get them. */
  Node load(Host host) {
    return isYaml()
        ? YamlReader.parse(host.readText(file), file)
        : new NodeScriptCall(NODE_SCRIPT, file, List.of(preload)).evaluate(host);
  }

  /** The call that runs the function found under these keys of {@code scripts}. */
  NodeScriptCall functionCall(List<String> keys, String taskName) {
    String npsName = taskName.replace(':', '.');
    return new NodeScriptCall(
        NODE_SCRIPT, file, List.of(preload, JsonWriter.compact(keys), npsName));
  }
}
