package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.store.Setting;
import jog.core.task.RecipeContext;

/** Tells which package manager a project uses. */
final class PackageManagers {
  private PackageManagers() {}

  /** The command that runs a script, where a package manager is to do it in jog's place. */
  static Optional<List<String>> delegate(
      RecipeContext context, PackageJson packageJson, String script) {
    Host host = context.host();
    // Only yarn can find the programs of a project that has no node_modules. And jog may itself be
    // standing in for npm.
    Optional<String> manager =
        usesPlugAndPlay(host, packageJson.folder())
            ? Optional.of("yarn")
            : context
                .config()
                .get(Setting.PACKAGE_MANAGER)
                .filter(unused -> host.nonEmptyEnv("JOG_NPM_COMMAND").isEmpty());
    return manager.map(
        name ->
            !name.equals("npm")
                ? List.of(name, "run", script)
                : context.runsHooks()
                    ? List.of(name, "run", script, "--")
                    : List.of(name, "run", "--ignore-scripts", script, "--"));
  }

  private static boolean usesPlugAndPlay(Host host, Path folder) {
    for (Path above : FilePaths.selfAndAncestors(folder)) {
      if (host.memo()
          .computeIfAbsent(
              "pnp " + above,
              () ->
                  host.isFile(above.resolve(".pnp.cjs"))
                      || host.isFile(above.resolve(".pnp.js")))) {
        return true;
      } else if (host.isRepositoryRoot(above) || host.isFile(above.resolve("package-lock.json"))) {
        break;
      }
    }
    return false;
  }

  /** The start of a user agent, so that guards such as only-allow see the project's own manager. */
  static Optional<String> agent(Host host, PackageJson packageJson) {
    String declared = packageJson.json().text("packageManager");
    if (declared.contains("@")) {
      return Optional.of(declared.replace('@', '/').split("\\+")[0]);
    } else if (host.isFile(packageJson.folder().resolve("pnpm-lock.yaml"))) {
      return Optional.of("pnpm/10.0.0");
    } else if (host.isFile(packageJson.folder().resolve("yarn.lock"))) {
      return Optional.of("yarn/1.22.0");
    }
    return host.isFile(packageJson.folder().resolve("bun.lock"))
        ? Optional.of("bun/1.2.0")
        : Optional.empty();
  }
}
