package jog.core.source.npm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import jog.core.host.Host;

/** Finds the inherited variables that pnpm keeps from a script. A plan can only set variables. */
final class PnpmRemovedVariables {
  private PnpmRemovedVariables() {}

  /**
   * Whether to look for them. A cached plan cannot check all names, so jog looks only where the
   * script names one that jog does not set, or where the caller is a script that was given other
   * ones.
   */
  static boolean mayMatter(
      Host host, PackageJson packageJson, String body, ScriptEnvironment environment) {
    if (environment.findUnsetVariable(body, List.of("npm_")).isPresent()) {
      return true;
    }
    return host.hasNonEmptyEnv("npm_lifecycle_event")
        && !(packageJson.file().toString().equals(host.env("npm_package_json"))
            && host.nonEmptyEnv("npm_config_user_agent").orElse("").startsWith("pnpm/"));
  }

  /** A reason that names the first of them that the script's environment does not replace. */
  static Optional<DelegationReason> find(Host host, int major, ScriptEnvironment environment) {
    for (String name : new TreeSet<>(host.environment().keySet())) {
      if (isRemoved(name, major) && environment.get(name).isEmpty()) {
        return DelegationReason.preferred("it removes the inherited variable " + name);
      }
    }
    return Optional.empty();
  }

  /** Up to version 10 it removes all, and then exports the settings among them again. */
  private static boolean isRemoved(String name, int major) {
    if (major < 11) {
      return name.startsWith("npm_config_")
          ? isCredential(name, "npm_config_")
          : name.startsWith("npm_");
    }
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return name.startsWith("npm_package_")
        || isCredential(lowerCase, "npm_config_")
        || isCredential(lowerCase, "pnpm_config_");
  }

  private static boolean isCredential(String name, String prefix) {
    return name.startsWith(prefix)
        && (name.startsWith("_", prefix.length()) || name.contains(":_"));
  }
}
