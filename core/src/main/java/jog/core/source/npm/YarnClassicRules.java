package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.JsonWriter;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.shell.Shell;

/** How Yarn 1 runs a script. */
final class YarnClassicRules implements ScriptRules {
  private static final String DEFAULT_VERSION = "1.22.0";

  /** Yarn's defaults outrank npm's files, and reach an npm that the script calls. */
  private static final Map<String, String> DEFAULT_SETTINGS =
      Map.of(
          "registry", "https://registry.yarnpkg.com",
          "ignore-scripts", "false",
          "ignore-optional", "false",
          "bin-links", "true",
          "save-prefix", "^",
          "strict-ssl", "true");

  /** The flags that change where or with what a script runs. */
  private static final Set<String> DELEGATED_FLAGS =
      Set.of("cwd", "modules-folder", "link-folder", "production", "prod", "use-yarnrc");

  /** Yarn may set more of these than jog does. */
  private static final List<String> DERIVED_VARIABLES =
      List.of("npm_package_", "npm_config_version_", "npm_config_init_");

  private final Host host;
  private final PackageJson packageJson;
  private final ManagerDetection manager;
  private final YarnClassicSettings settings;
  private final YarnClassicFiles files;

  YarnClassicRules(Host host, PackageJson packageJson, ManagerDetection manager) {
    this.host = host;
    this.packageJson = packageJson;
    this.manager = manager;
    this.settings = new YarnClassicSettings(host, packageJson.folder());
    this.files = YarnClassicFiles.read(host, packageJson);
  }

  /** Unlike npm, it runs them under {@code ignore-scripts} too. */
  @Override
  public boolean runsHook(String hook, String scriptBody) {
    return true;
  }

  @Override
  public Shell shell() {
    return ScriptRules.configuredShell(host, settings.get("script-shell"));
  }

  @Override
  public ScriptEnvironment environment(ScriptCall call) {
    ScriptEnvironment environment = new ScriptEnvironment(host, manager);
    environment.put(
        "INIT_CWD", host.nonEmptyEnv("INIT_CWD").orElse(host.startDirectory().toString()));
    settings.variables().forEach((name, value) -> environment.putShown(name, value, ".yarnrc"));
    if (SettingValues.isOn(settings.get("production").orElse("false"))) {
      environment.putShown("NODE_ENV", "production", "yarn's production setting");
    }
    environment.putAll(PackageFields.ofYarnClassic(packageJson.json(), files.fields()));
    environment.putAll(
        settings.exportedVariables(packageJson.json().text("name"), DEFAULT_SETTINGS));
    environment.putPath(packageJson, binFolders());
    environment.putExecpath();
    environment.putNode("NODE", "npm_node_execpath");
    environment.putUserAgent(manager.version().isEmpty() ? DEFAULT_VERSION : manager.version());
    environment.put("YARN_WRAP_OUTPUT", "false");
    environment.put("npm_config_argv", argv(call));
    environment.put("npm_lifecycle_event", call.name());
    environment.put("npm_lifecycle_script", call.body());
    return environment;
  }

  private List<Path> binFolders() {
    Path folder = packageJson.folder();
    Set<Path> folders = new LinkedHashSet<>();
    folders.add(LocalPrograms.binFolder(folder));
    folders.add(LocalPrograms.binFolder(Npmrc.findLocalPrefix(host, folder)));
    // Where `yarn global add` puts programs, unless it may write to /usr/local.
    Optional<Path> global =
        settings
            .get("prefix")
            .map(host::resolve)
            .or(() -> host.home().map(home -> home.resolve(".yarn")))
            .map(prefix -> prefix.resolve("bin"));
    if (global.isPresent()
        && host.isFolder(global.get())
        && !SearchPath.of(host).folders().contains(global.get())) {
      folders.add(global.get());
    }
    return List.copyOf(folders);
  }

  /** Yarn's command line, from which wireit and run-script-os take the arguments. */
  private static String argv(ScriptCall call) {
    Map<String, Object> argv = new LinkedHashMap<>();
    argv.put("remain", List.of());
    argv.put("cooked", List.of("run", call.name()));
    List<String> original = new ArrayList<>(List.of("run", call.script()));
    List<String> arguments = call.scriptArguments();
    // wireit takes flags before a separator as its own, and passes on only what follows one.
    if (arguments.contains("--") || (!arguments.isEmpty() && !arguments.get(0).startsWith("-"))) {
      original.add("--");
    }
    original.addAll(arguments);
    argv.put("original", original);
    return JsonWriter.compact(argv);
  }

  @Override
  public Optional<DelegationReason> delegationReason(ScriptCall call) {
    for (String flag : settings.runFlags()) {
      if (DELEGATED_FLAGS.contains(flag)) {
        return DelegationReason.required(".yarnrc adds --" + flag);
      }
    }
    if (settings.variables().containsKey("PATH")) {
      return DelegationReason.required(".yarnrc sets PATH");
    } else if (call.name().equals("env") && !packageJson.hasScript("env")) {
      return DelegationReason.preferred("it prints the variables as JSON");
    } else if (call.body().startsWith("node-gyp")) {
      return DelegationReason.preferred("it installs node-gyp where that is missing");
    } else if (files.reason().isPresent()) {
      return files.reason();
    }
    return call.body().contains("npm_")
        ? environment(call).findUnsetVariable(call.body(), DERIVED_VARIABLES)
        : Optional.empty();
  }
}
