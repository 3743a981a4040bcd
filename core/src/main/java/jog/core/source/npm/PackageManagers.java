package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.store.Setting;
import jog.core.task.RecipeContext;

/** Detects which package manager a project uses. */
final class PackageManagers {
  /** The npm release whose behaviour jog follows. */
  private static final String EMULATED_NPM = "npm/11.0.0";

  private PackageManagers() {}

  /** The package manager's command for a script; empty if jog runs the script itself. */
  static Optional<List<String>> delegateCommand(
      RecipeContext context, PackageJson packageJson, String script) {
    return findDelegate(context, packageJson.folder())
        .map(manager -> runCommand(manager, script, context));
  }

  private static Optional<String> findDelegate(RecipeContext context, Path packageFolder) {
    Host host = context.host();
    // Only yarn can find the programs of a project that has no node_modules.
    if (usesPlugAndPlay(host, packageFolder)) {
      return Optional.of("yarn");
    }
    Optional<String> configured = context.config().get(Setting.PACKAGE_MANAGER);
    // When jog was itself called as npm, delegating could call jog again.
    if (configured.isPresent()
        && host.nonEmptyEnv(NpmEnvironment.NPM_COMMAND_VARIABLE).isPresent()) {
      return Optional.empty();
    }
    return configured;
  }

  private static List<String> runCommand(String manager, String script, RecipeContext context) {
    if (!manager.equals("npm")) {
      return List.of(manager, "run", script);
    }
    return context.runsHooks()
        ? List.of("npm", "run", script, "--")
        : List.of("npm", "run", "--ignore-scripts", script, "--");
  }

  private static boolean usesPlugAndPlay(Host host, Path packageFolder) {
    for (Path folder : FilePaths.selfAndAncestors(packageFolder)) {
      if (hasPlugAndPlayLoader(host, folder)) {
        return true;
      }
      if (host.isRepositoryRoot(folder) || host.isFile(folder.resolve("package-lock.json"))) {
        break;
      }
    }
    return false;
  }

  private static boolean hasPlugAndPlayLoader(Host host, Path folder) {
    return host.memo()
        .computeIfAbsent(
            "pnp " + folder,
            () ->
                host.isFile(folder.resolve(".pnp.cjs")) || host.isFile(folder.resolve(".pnp.js")));
  }

  /**
   * The project's manager as a user agent starts with it, such as {@code pnpm/10.0.0}. Guards such
   * as only-allow check it.
   */
  static String nameAndVersion(Host host, PackageJson packageJson) {
    String declared = packageJson.json().text("packageManager");
    if (declared.contains("@")) {
      // Corepack appends a hash after a plus sign.
      return declared.replace('@', '/').split("\\+")[0];
    }
    Path folder = packageJson.folder();
    if (host.isFile(folder.resolve("pnpm-lock.yaml"))) {
      return "pnpm/10.0.0";
    }
    if (host.isFile(folder.resolve("yarn.lock"))) {
      return "yarn/1.22.0";
    }
    return host.isFile(folder.resolve("bun.lock")) ? "bun/1.2.0" : EMULATED_NPM;
  }
}
