package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.store.Setting;
import jog.core.task.RecipeContext;

/**
 * The package manager that is the reference for a run.
 *
 * @param reason present if it runs every script, whatever that is
 */
record ManagerChoice(ManagerDetection manager, Optional<DelegationReason> reason) {
  /** The project's own, unless jog was called as npm. */
  static ManagerDetection reference(Host host, Path packageFolder) {
    ManagerDetection own = PackageManagerDetector.find(host, packageFolder);
    return own.kind() != PackageManagerKind.NPM && NpmRules.isCalledAsNpm(host)
        ? ManagerDetection.npm(own.root())
        : own;
  }

  static ManagerChoice of(RecipeContext context, Path packageFolder) {
    Host host = context.host();
    ManagerDetection own = PackageManagerDetector.find(host, packageFolder);
    // Only Yarn can find the programs of a project that has no node_modules.
    if (own.kind().program().equals("yarn") && usesPlugAndPlay(host, own.root())) {
      return new ManagerChoice(own, DelegationReason.required("the project uses Plug'n'Play"));
    }
    Optional<String> configured = context.config().get(Setting.PACKAGE_MANAGER);
    if (configured.isEmpty() || NpmRules.isCalledAsNpm(host)) {
      return new ManagerChoice(reference(host, packageFolder), Optional.empty());
    }
    ManagerDetection chosen = named(configured.get(), own);
    boolean isLinkToJog = ManagerProgram.isOnlyLinked(host, chosen.kind());
    return new ManagerChoice(
        chosen,
        Optional.of(new DelegationReason("the package-manager setting names it", !isLinkToJog)));
  }

  private static ManagerDetection named(String program, ManagerDetection own) {
    for (PackageManagerKind kind : PackageManagerKind.values()) {
      if (kind.program().equals(program) && !own.kind().program().equals(program)) {
        return new ManagerDetection(kind, "", own.root(), List.of());
      }
    }
    return own;
  }

  private static boolean usesPlugAndPlay(Host host, Path root) {
    return host.memo()
        .computeIfAbsent(
            "pnp " + root,
            () -> host.isFile(root.resolve(".pnp.cjs")) || host.isFile(root.resolve(".pnp.js")));
  }
}
