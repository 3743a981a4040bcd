package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.shell.Shell;

/** How {@code npm run} runs a script. */
final class NpmRules implements ScriptRules {
  /** Holds the npm command, such as {@code test}, when jog was called as npm. */
  static final String NPM_COMMAND_VARIABLE = "JOG_NPM_COMMAND";

  /** The npm release whose behaviour jog follows. */
  private static final String DEFAULT_VERSION = "11.0.0";

  /** The variables that describe npm's own installation. */
  private static final List<String> INSTALLATION_VARIABLES =
      List.of(
          "npm_config_cache",
          "npm_config_global_prefix",
          "npm_config_globalconfig",
          "npm_config_init_module",
          "npm_config_npm_version",
          "npm_config_prefix",
          "npm_config_userconfig");

  private final Host host;
  private final PackageJson packageJson;
  private final ManagerDetection manager;
  private final Npmrc npmrc;

  NpmRules(Host host, PackageJson packageJson, ManagerDetection manager) {
    this.host = host;
    this.packageJson = packageJson;
    this.manager = manager;
    this.npmrc = Npmrc.read(host, packageJson.folder());
  }

  static boolean isCalledAsNpm(Host host) {
    return host.nonEmptyEnv(NPM_COMMAND_VARIABLE).isPresent();
  }

  @Override
  public boolean runsHook(String hook, String scriptBody) {
    return !npmrc.isOn("ignore-scripts");
  }

  @Override
  public Shell shell() {
    return ScriptRules.configuredShell(host, npmrc.get("script-shell"));
  }

  @Override
  public ScriptEnvironment environment(ScriptCall call) {
    ScriptEnvironment environment = new ScriptEnvironment(host, manager);
    addSettings(environment);
    addPrograms(environment);
    environment.put("INIT_CWD", host.startDirectory().toString());
    environment.put("npm_command", host.nonEmptyEnv(NPM_COMMAND_VARIABLE).orElse("run"));
    if (isCalledAsNpm(host)) {
      // Cleared, so that a jog inside the script does not inherit it.
      environment.put(NPM_COMMAND_VARIABLE, "");
    }
    environment.put("npm_package_json", packageJson.file().toString());
    environment.putAll(PackageFields.ofNpm(packageJson.json()));
    environment.put("npm_config_local_prefix", npmrc.localPrefix().toString());
    environment.putUserAgent(manager.version().isEmpty() ? DEFAULT_VERSION : manager.version());
    environment.put("npm_lifecycle_event", call.name());
    environment.put("npm_lifecycle_script", call.body());
    return environment;
  }

  private void addSettings(ScriptEnvironment environment) {
    environment.putAll(npmrc.exportedVariables());
    Optional<String> nodeOptions = npmrc.get("node-options");
    if (nodeOptions.isPresent()) {
      environment.putShown("NODE_OPTIONS", nodeOptions.get(), ".npmrc");
    }
    Optional<String> editor = npmrc.get("editor");
    if (editor.isPresent()) {
      environment.put("EDITOR", editor.get());
    }
    if (npmrc.omitsDev()) {
      environment.putShown("NODE_ENV", "production", ".npmrc");
    }
  }

  private void addPrograms(ScriptEnvironment environment) {
    List<Path> folders = LocalPrograms.binFolders(packageJson.folder());
    Optional<NodeGyp> nodeGyp = NodeGyp.ofNpm(host);
    if (nodeGyp.isPresent()) {
      folders.add(nodeGyp.get().binFolder());
      if (npmrc.get("node-gyp").isEmpty()) {
        environment.put("npm_config_node_gyp", nodeGyp.get().program().toString());
      }
    }
    environment.putPath(packageJson, folders);
    environment.putExecpathInJog("lib/jog-npm");
    environment.putNode("NODE", "npm_node_execpath");
  }

  @Override
  public Optional<DelegationReason> delegationReason(ScriptCall call) {
    boolean selectsWorkspaces =
        npmrc.fileSettings().containsKey("workspace")
            || npmrc.fileSettings().getOrDefault("workspaces", "").equals("true");
    // A member's script has been chosen already, by jog's selectors or by the current folder.
    if (selectsWorkspaces && packageJson.folder().equals(npmrc.localPrefix())) {
      return DelegationReason.required(".npmrc selects workspaces");
    }
    return call.body().contains("npm_config_")
        ? environment(call).findUnsetVariable(call.body(), INSTALLATION_VARIABLES)
        : Optional.empty();
  }
}
