package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.store.Setting;
import jog.core.task.RecipeContext;
import jog.core.task.ToolBehavior;

/**
 * The package manager that is the reference for a run.
 *
 * @param reason present if it runs every script, whatever that is
 * @param otherProgram what the {@code package-manager} setting names, if jog does not know it
 */
record ManagerChoice(
    ManagerDetection manager, Optional<DelegationReason> reason, Optional<String> otherProgram) {
  private ManagerChoice(ManagerDetection manager, Optional<DelegationReason> reason) {
    this(manager, reason, Optional.empty());
  }

  private static final String SETTING_REASON = "the package-manager setting names it";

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
    if (context.behavior().packageScripts() == ToolBehavior.PackageScripts.AS_PNPM) {
      return new ManagerChoice(named(PackageManagerKind.PNPM.program(), own), Optional.empty());
    }
    // Only Yarn can find the programs of a project that has no node_modules.
    if (own.kind().program().equals("yarn") && usesPlugAndPlay(host, own.root())) {
      return new ManagerChoice(own, DelegationReason.required("the project uses Plug'n'Play"));
    }
    Optional<String> configured = context.config().get(Setting.PACKAGE_MANAGER);
    if (configured.isEmpty() || NpmRules.isCalledAsNpm(host)) {
      return new ManagerChoice(reference(host, packageFolder), Optional.empty());
    }
    ManagerDetection chosen = named(configured.get(), own);
    if (!chosen.kind().program().equals(configured.get())) {
      return new ManagerChoice(
          ManagerDetection.npm(own.root()), DelegationReason.required(SETTING_REASON), configured);
    }
    boolean isLinkToJog = ManagerProgram.isOnlyLinked(host, chosen.kind());
    return new ManagerChoice(
        chosen, Optional.of(new DelegationReason(SETTING_REASON, !isLinkToJog)));
  }

  static ManagerDetection named(String program, ManagerDetection own) {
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
