package jog.core.source.npm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;

/** The variables that npm gives a script. */
final class NpmEnvironment {
  private static final String ORIGIN = "npm";

  /** The release whose behaviour jog follows; tools read it from the user agent. */
  private static final String NPM = "npm/11.0.0";

  private final Map<String, String> shared = new LinkedHashMap<>();

  NpmEnvironment(Host host, PackageJson packageJson, Npmrc config) {
    Node json = packageJson.json();
    shared.putAll(config.exported());
    config.get("node-options").ifPresent(options -> shared.put("NODE_OPTIONS", options));
    shared.put(
        "PATH", SearchPath.of(host).prepend(LocalPrograms.folders(packageJson.folder())).value());
    shared.put("INIT_CWD", host.startDirectory().toString());
    shared.put("npm_command", host.nonEmptyEnv("JOG_NPM_COMMAND").orElse("run"));
    if (host.nonEmptyEnv("JOG_NPM_COMMAND").isPresent()) {
      // A nested run is told its own command.
      shared.put("JOG_NPM_COMMAND", "");
    }
    shared.put("npm_package_json", packageJson.file().toString());
    for (String field : List.of("name", "version", "config", "engines")) {
      if (json.has(field)) {
        flatten("npm_package_" + field, json.get(field));
      }
    }
    addPrograms(json);
    shared.put("npm_config_local_prefix", config.folder().toString());
    shared.put(
        "npm_config_user_agent",
        PackageManagers.agent(host, packageJson).orElse(NPM)
            + " jog/"
            + host.installation().version()
            + " "
            + host.os().nodeName()
            + " workspaces/false");
    host.installation()
        .file(host.os() == Os.WINDOWS ? "lib/jog-npm.cmd" : "lib/jog-npm")
        .ifPresent(file -> shared.put("npm_execpath", file.toString()));
    SearchPath.of(host)
        .find("node")
        .ifPresent(
            node -> {
              shared.put("NODE", host.realPath(node).toString());
              shared.put("npm_node_execpath", host.realPath(node).toString());
            });
  }

  List<EnvVar> of(String event, String body) {
    List<EnvVar> variables = new ArrayList<>();
    // NODE_OPTIONS can load code, so a plan shows it.
    shared.forEach(
        (name, value) ->
            variables.add(
                name.equals("NODE_OPTIONS")
                    ? new EnvVar(name, value, ".npmrc", EnvVar.Kind.EXPLICIT)
                    : EnvVar.implicit(name, value, ORIGIN)));
    variables.add(EnvVar.implicit("npm_lifecycle_event", event, ORIGIN));
    variables.add(EnvVar.implicit("npm_lifecycle_script", body, ORIGIN));
    return variables;
  }

  private void addPrograms(Node json) {
    Node bin = json.get("bin");
    Map<String, String> programs =
        bin instanceof Node.Scalar text
            ? Map.of(json.text("name"), text.value())
            : bin.textsByKey();
    programs.forEach(
        (name, path) ->
            put(
                "npm_package_bin_" + name.substring(name.lastIndexOf('/') + 1),
                path.startsWith("./") ? path.substring(2) : path));
  }

  private void flatten(String name, Node node) {
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        flatten(name + "_" + i, list.items().get(i));
      }
    } else if (node instanceof Node.Mapping) {
      node.fields().forEach(field -> flatten(name + "_" + field.key(), field.value()));
    } else {
      put(
          name,
          node instanceof Node.Scalar text && (text.isString() || !text.value().equals("false"))
              ? text.value()
              : "");
    }
  }

  private void put(String name, String value) {
    if (name.indexOf('=') < 0 && name.indexOf('\0') < 0 && value.indexOf('\0') < 0) {
      shared.put(name, value);
    }
  }
}
