package jog.core.source.npm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;

/** How {@code bun run} runs a script. It passes no {@code .env} file on to one. */
final class BunRules implements ScriptRules {
  private static final String DEFAULT_VERSION = "1.2.0";
  private static final List<String> SHELLS = List.of("bash", "sh", "zsh");

  /** bun replaces these with calls to itself, even in the middle of a line. */
  private static final List<String> REWRITTEN_CALLS =
      List.of("npm run ", "npx ", "yarn ", "pnpm run ", "pnpm dlx ", "pnpx ");

  private final Host host;
  private final PackageJson packageJson;
  private final ManagerDetection manager;
  private final Map<String, String> settings;

  BunRules(Host host, PackageJson packageJson, ManagerDetection manager) {
    this.host = host;
    this.packageJson = packageJson;
    this.manager = manager;
    this.settings = Bunfig.runSettings(host, packageJson.folder());
  }

  @Override
  public boolean runsHook(String hook, String scriptBody) {
    return true;
  }

  @Override
  public Shell shell() {
    for (String name : SHELLS) {
      if (host.os() != Os.WINDOWS && SearchPath.of(host).find(name).isPresent()) {
        return new Shell(List.of(name));
      }
    }
    return Shell.system(host);
  }

  @Override
  public ScriptEnvironment environment(ScriptCall call) {
    ScriptEnvironment environment = new ScriptEnvironment(host, manager);
    environment.putPath(packageJson, LocalPrograms.binFolders(packageJson.folder()));
    environment.putExecpath();
    environment.putNode("NODE", "npm_node_execpath");
    environment.putUserAgent(manager.version().isEmpty() ? DEFAULT_VERSION : manager.version());
    environment.putAll(PackageFields.ofBun(packageJson.json()));
    environment.put("npm_command", "run-script");
    environment.put("npm_config_local_prefix", packageJson.folder().toString());
    environment.put("npm_package_json", packageJson.file().toString());
    environment.put("npm_lifecycle_event", call.name());
    environment.put("npm_lifecycle_script", call.body());
    return environment;
  }

  @Override
  public Optional<DelegationReason> delegationReason(ScriptCall call) {
    if (settings.getOrDefault("bun", "").equals("true")) {
      return DelegationReason.required(Bunfig.FILE_NAME + " has it stand in for Node.js");
    } else if (host.hasNonEmptyEnv("BUN_OPTIONS")) {
      return DelegationReason.preferred("BUN_OPTIONS is set");
    } else if (NodeInstallation.executable(host).isEmpty()) {
      return DelegationReason.preferred("it stands in for Node.js, which is not installed");
    }
    String line = " " + call.body().replace('"', ' ').replace('\'', ' ');
    for (String rewritten : REWRITTEN_CALLS) {
      if (line.contains(" " + rewritten)) {
        return DelegationReason.preferred("it replaces `" + rewritten.strip() + "` with itself");
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<DelegationReason> shellReason(ScriptCall call) {
    String byDefault = host.os() == Os.WINDOWS ? "bun" : "system";
    if (!settings.getOrDefault("shell", byDefault).equals("bun")) {
      return Optional.empty();
    }
    // Any shell reads a plain call in the same way.
    boolean isPlain = SimpleCommand.programWords(call.body()).isPresent();
    return Optional.of(new DelegationReason("the script is for bun's own shell", !isPlain));
  }
}
