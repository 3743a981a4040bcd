package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;

/** The environment variables that npm sets for a script. */
final class NpmEnvironment {
  /** Holds the npm command, such as {@code test}, when jog was called as npm. */
  static final String NPM_COMMAND_VARIABLE = "JOG_NPM_COMMAND";

  private static final String ORIGIN = "npm";
  private static final String NODE_OPTIONS = "NODE_OPTIONS";

  private final Host host;
  private final Map<String, String> values = new LinkedHashMap<>();

  NpmEnvironment(Host host, PackageJson packageJson, Npmrc npmrc) {
    this.host = host;
    values.putAll(npmrc.exportedVariables());
    npmrc.get("node-options").ifPresent(options -> values.put(NODE_OPTIONS, options));
    values.put("PATH", LocalPrograms.searchPath(host, packageJson.folder()).value());
    values.put("INIT_CWD", host.startDirectory().toString());
    addNpmCommand();
    addPackageFields(packageJson);
    values.put("npm_config_local_prefix", npmrc.localPrefix().toString());
    values.put("npm_config_user_agent", userAgent(packageJson));
    addExecutablePaths();
  }

  List<EnvVar> forScript(String script, String body) {
    List<EnvVar> variables = new ArrayList<>();
    values.forEach((name, value) -> variables.add(toVariable(name, value)));
    variables.add(toVariable("npm_lifecycle_event", script));
    variables.add(toVariable("npm_lifecycle_script", body));
    return variables;
  }

  private static EnvVar toVariable(String name, String value) {
    // NODE_OPTIONS can load code, so a plan shows it.
    return name.equals(NODE_OPTIONS)
        ? new EnvVar(name, value, ".npmrc", EnvVar.Kind.EXPLICIT)
        : EnvVar.implicit(name, value, ORIGIN);
  }

  private void addNpmCommand() {
    Optional<String> command = host.nonEmptyEnv(NPM_COMMAND_VARIABLE);
    values.put("npm_command", command.orElse("run"));
    if (command.isPresent()) {
      // Cleared, so that a jog inside the script does not inherit it.
      values.put(NPM_COMMAND_VARIABLE, "");
    }
  }

  private void addPackageFields(PackageJson packageJson) {
    Node json = packageJson.json();
    values.put("npm_package_json", packageJson.file().toString());
    for (String field : List.of("name", "version", "config", "engines")) {
      if (json.has(field)) {
        addFlattened("npm_package_" + field, json.get(field));
      }
    }
    Node bin = json.get("bin");
    if (bin instanceof Node.Scalar path) {
      addBin(json.text("name"), path.value());
    } else {
      bin.textsByKey().forEach(this::addBin);
    }
  }

  private void addBin(String name, String path) {
    String unscopedName = name.substring(name.lastIndexOf('/') + 1);
    addIfValid("npm_package_bin_" + unscopedName, path.startsWith("./") ? path.substring(2) : path);
  }

  private void addFlattened(String name, Node node) {
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        addFlattened(name + "_" + i, list.items().get(i));
      }
    } else if (node instanceof Node.Mapping) {
      for (Node.Field field : node.fields()) {
        addFlattened(name + "_" + field.key(), field.value());
      }
    } else {
      // npm exports false and null as empty.
      boolean isFalse =
          node instanceof Node.Scalar scalar
              && !scalar.isString()
              && scalar.value().equals("false");
      addIfValid(name, isFalse ? "" : node.text().orElse(""));
    }
  }

  /** Skips what an environment cannot hold. */
  private void addIfValid(String name, String value) {
    if (name.indexOf('=') < 0 && name.indexOf('\0') < 0 && value.indexOf('\0') < 0) {
      values.put(name, value);
    }
  }

  private String userAgent(PackageJson packageJson) {
    return String.join(
        " ",
        PackageManagers.nameAndVersion(host, packageJson),
        "jog/" + host.installation().version(),
        host.os().nodeName(),
        "workspaces/false");
  }

  private void addExecutablePaths() {
    host.installation()
        .file(host.os() == Os.WINDOWS ? "lib/jog-npm.cmd" : "lib/jog-npm")
        .ifPresent(file -> values.put("npm_execpath", file.toString()));
    Optional<Path> node = SearchPath.of(host).find("node");
    if (node.isPresent()) {
      String realPath = host.realPath(node.get()).toString();
      values.put("NODE", realPath);
      values.put("npm_node_execpath", realPath);
    }
  }
}
