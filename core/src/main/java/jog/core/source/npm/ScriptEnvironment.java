package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;

/** Collects the environment variables that a package manager sets for a script. */
final class ScriptEnvironment {
  private final Host host;
  private final ManagerDetection manager;
  private final Map<String, EnvVar> variables = new LinkedHashMap<>();

  ScriptEnvironment(Host host, ManagerDetection manager) {
    this.host = host;
    this.manager = manager;
  }

  /** Skips what an environment cannot hold. */
  void put(String name, String value) {
    put(EnvVar.implicit(name, value, manager.kind().program()));
  }

  private void put(EnvVar variable) {
    String name = variable.name();
    if (name.indexOf('=') < 0 && name.indexOf('\0') < 0 && variable.value().indexOf('\0') < 0) {
      variables.put(name, variable);
    }
  }

  void putAll(Map<String, String> values) {
    for (Map.Entry<String, String> value : values.entrySet()) {
      put(value.getKey(), value.getValue());
    }
  }

  /** Adds a variable that changes how programs behave, and that a plan therefore shows. */
  void putShown(String name, String value, String origin) {
    put(new EnvVar(name, value, origin, EnvVar.Kind.EXPLICIT));
  }

  void putPath(PackageJson packageJson, List<Path> folders) {
    SearchPath path = SearchPath.of(host).prepend(folders);
    put("PATH", HelperPrograms.appendIfUsed(path, packageJson).value());
  }

  /** Names the package manager as guards such as only-allow, and runners such as run-s, expect. */
  void putUserAgent(String version) {
    put(
        "npm_config_user_agent",
        String.join(
            " ",
            manager.kind().program() + "/" + version,
            "jog/" + host.installation().version(),
            host.os().nodeName(),
            "workspaces/false"));
  }

  /** Points {@code npm_execpath} at the package manager, or at jog's stand-in if it is missing. */
  void putExecpath() {
    Optional<ManagerProgram> program = ManagerProgram.find(host, manager.kind());
    if (program.isPresent()) {
      put("npm_execpath", program.get().entryPoint().toString());
    } else {
      putExecpathInJog("lib/jog-run");
    }
  }

  void putExecpathInJog(String file) {
    Optional<Path> path = host.installation().file(host.os() == Os.WINDOWS ? file + ".cmd" : file);
    if (path.isPresent()) {
      put("npm_execpath", path.get().toString());
    }
  }

  /** Sets these variables to the path of Node.js, if it is installed. */
  void putNode(String... names) {
    Optional<Path> node = NodeInstallation.executable(host);
    if (node.isPresent()) {
      for (String name : names) {
        put(name, node.get().toString());
      }
    }
  }

  Optional<String> get(String name) {
    EnvVar variable = variables.get(name);
    return variable == null ? Optional.empty() : Optional.of(variable.value());
  }

  List<EnvVar> toList() {
    return new ArrayList<>(variables.values());
  }

  /** A reason if the body names one of the package manager's own variables that is not set here. */
  Optional<DelegationReason> findUnsetVariable(String body, List<String> prefixes) {
    for (String prefix : prefixes) {
      for (int start = body.indexOf(prefix); start >= 0; start = body.indexOf(prefix, start + 1)) {
        int end = start;
        while (end < body.length()
            && (body.charAt(end) == '_' || Character.isLetterOrDigit(body.charAt(end)))) {
          end++;
        }
        String name = body.substring(start, end);
        if (!variables.containsKey(name) && !body.startsWith("=", end)) {
          return DelegationReason.preferred("the script uses " + name);
        }
      }
    }
    return Optional.empty();
  }
}
