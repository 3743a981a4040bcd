package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;

/** How {@code pnpm run} runs a script. */
final class PnpmRules implements ScriptRules {
  private static final String DEFAULT_VERSION = "10.0.0";

  /** The settings that jog does not follow. Each is off by default. */
  private static final List<String> DELEGATED_SETTINGS =
      List.of("use-node-version", "scripts-prepend-node-path", "prefer-symlinked-executables");

  private static final List<String> INSTALLATION_VARIABLES =
      List.of("npm_config_registry", "npm_config_globalconfig", "npm_config_node_gyp");

  private final Host host;
  private final PackageJson packageJson;
  private final ManagerDetection manager;
  private final String version;
  private final int major;
  private final PnpmSettings settings;
  private final Path root;

  /** Each is asked for twice: to decide whether pnpm has to run the script, and to run it. */
  private final IdentityHashMap<ScriptCall, ScriptEnvironment> environments =
      new IdentityHashMap<>();

  PnpmRules(Host host, PackageJson packageJson, ManagerDetection manager) {
    this.host = host;
    this.packageJson = packageJson;
    this.manager = manager;
    this.version = versionOf(host, manager);
    this.major = ManagerDetection.majorOf(version);
    this.settings = new PnpmSettings(host, packageJson.folder(), major);
    this.root = settings.workspaceRoot().orElse(packageJson.folder());
  }

  /** The version that the project declares, or else the one that is installed. */
  static String versionOf(Host host, ManagerDetection manager) {
    if (manager.kind() == PackageManagerKind.PNPM && !manager.version().isEmpty()) {
      return manager.version();
    }
    Optional<Path> folder =
        ManagerProgram.find(host, PackageManagerKind.PNPM).flatMap(ManagerProgram::packageFolder);
    try {
      if (folder.isPresent()) {
        Node json = PackageJson.read(host, folder.get().resolve(PackageJson.FILE_NAME)).json();
        return json.text("name").equals("pnpm") ? json.text("version") : DEFAULT_VERSION;
      }
    } catch (RefusalException ignored) {
      // It was not installed as an npm package.
    }
    return DEFAULT_VERSION;
  }

  /** pnpm takes a script that mentions its hook to run the hook itself. */
  @Override
  public boolean runsHook(String hook, String scriptBody) {
    return settings.isOn("enable-pre-post-scripts", major >= 9) && !scriptBody.contains(hook);
  }

  @Override
  public Shell shell() {
    return ScriptRules.configuredShell(
        host, emulatesShell() ? Optional.empty() : settings.get("script-shell"));
  }

  private boolean emulatesShell() {
    return settings.isOn("shell-emulator", false);
  }

  @Override
  public ScriptEnvironment environment(ScriptCall call) {
    return environments.computeIfAbsent(call, this::buildEnvironment);
  }

  private ScriptEnvironment buildEnvironment(ScriptCall call) {
    ScriptEnvironment environment = new ScriptEnvironment(host, manager);
    environment.putAll(PackageFields.ofPnpm(packageJson.json(), major < 10));
    environment.putAll(settings.exportedVariables(packageJson.json().text("name")));
    Optional<String> nodeOptions = settings.get("node-options");
    if (nodeOptions.isPresent()) {
      environment.putShown("NODE_OPTIONS", nodeOptions.get(), settings.originOf("node-options"));
    }
    addPrograms(environment);
    environment.putUserAgent(version);
    environment.put("INIT_CWD", host.startDirectory().toString());
    environment.put("PNPM_SCRIPT_SRC_DIR", packageJson.folder().toString());
    environment.put("npm_command", "run-script");
    environment.put("npm_package_json", packageJson.file().toString());
    environment.put("npm_lifecycle_event", call.name());
    environment.put(
        "npm_lifecycle_script", new PosixQuoting().appendArguments(call.body(), call.arguments()));
    // These keep a pnpm inside the script from checking the dependencies again.
    environment.put("pnpm_config_verify_deps_before_run", "false");
    if (major < 11) {
      environment.put("npm_config_verify_deps_before_run", "false");
      environment.put("npm_config_frozen_lockfile", "");
    }
    return environment;
  }

  private void addPrograms(ScriptEnvironment environment) {
    List<Path> folders = new ArrayList<>(List.of(LocalPrograms.binFolder(packageJson.folder())));
    Optional<NodeGyp> nodeGyp = NodeGyp.ofPnpm(host);
    if (nodeGyp.isPresent()) {
      folders.add(nodeGyp.get().binFolder());
      if (settings.get("node-gyp").isEmpty()) {
        environment.put("npm_config_node_gyp", nodeGyp.get().program().toString());
      }
    }
    if (settings.workspaceRoot().isPresent()) {
      folders.add(LocalPrograms.binFolder(root));
    }
    environment.putPath(packageJson, folders);
    environment.putExecpath();
    environment.putNode("NODE", "npm_node_execpath");
  }

  @Override
  public Optional<DelegationReason> delegationReason(ScriptCall call) {
    Optional<DelegationReason> reason = requiredReason(call);
    return reason.isPresent() ? reason : preferredReason(call);
  }

  private Optional<DelegationReason> requiredReason(ScriptCall call) {
    for (String key : DELEGATED_SETTINGS) {
      if (settings.isOn(key, false)) {
        return DelegationReason.required("the setting " + key + " is on");
      }
    }
    if (settings.unreadableReason().isPresent()) {
      return settings.unreadableReason();
    } else if (!settings.isOn("bail", true)) {
      return DelegationReason.required("the setting bail is off");
    } else if (packageJson.json().get("pnpm").has("executionEnv")) {
      return DelegationReason.required("pnpm.executionEnv chooses the version of Node.js");
    } else if (settings.list("sync-injected-deps-after-scripts").contains(call.name())) {
      return DelegationReason.required("it syncs injected dependencies after this script");
    } else if (host.isFile(root.resolve(".pnp.cjs"))) {
      return DelegationReason.required("the project uses Plug'n'Play");
    } else if (host.exists(packageJson.folder().resolve("node_modules/.hooks"))) {
      return DelegationReason.required("it runs the programs in node_modules/.hooks");
    } else if (call.body().equals("npx only-allow pnpm")) {
      return DelegationReason.preferred("it skips only-allow");
    }
    return Optional.empty();
  }

  private Optional<DelegationReason> preferredReason(ScriptCall call) {
    if (verifiesDependencies() && !PnpmInstallState.isCurrent(host, root, packageJson.folder())) {
      return DelegationReason.preferred("it checks the dependencies, which may be out of date");
    } else if (settings.hasEntries("config-dependencies") || hasConfigHook()) {
      return DelegationReason.preferred("the project's code can change its settings");
    } else if (major >= 11 && call.name().startsWith(".")) {
      return DelegationReason.preferred("only another script may call a hidden one");
    } else if (call.body().contains("node-gyp") && NodeGyp.ofPnpm(host).isEmpty()) {
      return DelegationReason.preferred("the script may need the node-gyp that comes with it");
    }
    return variableReason(call);
  }

  private Optional<DelegationReason> variableReason(ScriptCall call) {
    ScriptEnvironment environment = environment(call);
    Optional<DelegationReason> reason =
        DelegationReason.stronger(
            settings.unknownValueReason(),
            environment.findUnsetVariable(call.body(), INSTALLATION_VARIABLES));
    return reason.isEmpty()
            && PnpmRemovedVariables.mayMatter(host, packageJson, call.body(), environment)
        ? PnpmRemovedVariables.find(host, major, environment)
        : reason;
  }

  private boolean verifiesDependencies() {
    return settings.isOn("verify-deps-before-run", major >= 11)
        && !host.nonEmptyEnv("pnpm_config_verify_deps_before_run").orElse("").equals("false");
  }

  private boolean hasConfigHook() {
    for (String name : List.of(".pnpmfile.cjs", ".pnpmfile.mjs")) {
      Path file = root.resolve(name);
      if (host.isFile(file) && host.readText(file).contains("updateConfig")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<DelegationReason> shellReason(ScriptCall call) {
    return emulatesShell()
        ? new YarnShellCheck(host, call, environment(call)).difference()
        : Optional.empty();
  }
}
