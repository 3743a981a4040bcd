package jog.core.source.npm;

import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.shell.Shell;

/** How one package manager runs the scripts of one package, with that package's settings. */
sealed interface ScriptRules
    permits NpmRules, PnpmRules, YarnClassicRules, YarnBerryRules, BunRules {
  static ScriptRules of(Host host, PackageJson packageJson, ManagerDetection manager) {
    return switch (manager.kind()) {
      case NPM -> new NpmRules(host, packageJson, manager);
      case PNPM -> new PnpmRules(host, packageJson, manager);
      case YARN_1 -> new YarnClassicRules(host, packageJson, manager);
      case YARN_BERRY -> new YarnBerryRules(host, packageJson, manager);
      case BUN -> new BunRules(host, packageJson, manager);
    };
  }

  /** Whether a declared hook runs around the script with this body. */
  boolean runsHook(String hook, String scriptBody);

  Shell shell();

  ScriptEnvironment environment(ScriptCall call);

  /** Why jog may give another result than the package manager, apart from the shell. */
  Optional<DelegationReason> delegationReason(ScriptCall call);

  /** Why {@link #shell} may read the script otherwise than the package manager's own would. */
  default Optional<DelegationReason> shellReason(ScriptCall call) {
    return Optional.empty();
  }

  /** A {@code script-shell} setting is one program, with no flags. */
  static Shell configuredShell(Host host, Optional<String> program) {
    return program.isPresent() ? new Shell(List.of(program.get())) : Shell.system(host);
  }
}
