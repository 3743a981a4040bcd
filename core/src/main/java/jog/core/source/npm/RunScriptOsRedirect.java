package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.Os;
import jog.core.problem.RefusalException;

/** The rules of run-script-os, which selects a script by operating system. */
final class RunScriptOsRedirect {
  private RunScriptOsRedirect() {}

  static boolean matches(String body) {
    return HelperPrograms.withoutRunner(body).equals("run-script-os");
  }

  /** The name of the script's most specific variant for this system. */
  static String selectScript(PackageJson packageJson, String script, Os os) {
    for (String candidate : candidates(packageJson, script, os)) {
      if (packageJson.hasScript(candidate)) {
        return candidate;
      }
    }
    throw new RefusalException(
        packageJson.scriptLocation(script), new PackageJsonProblem.NoScriptForOs(script, os));
  }

  private static List<String> candidates(PackageJson packageJson, String script, Os os) {
    String prefix = script + ":";
    List<String> candidates = new ArrayList<>();
    candidates.add(prefix + os.nodeName());
    // One variant may list several platforms, as in build:darwin:linux.
    for (Node.Field field : packageJson.scripts().fields()) {
      String name = field.key();
      if (name.startsWith(prefix)
          && List.of(name.substring(prefix.length()).split(":")).contains(os.nodeName())) {
        candidates.add(name);
      }
    }
    for (String fallback : fallbacks(os)) {
      candidates.add(prefix + fallback);
    }
    return candidates;
  }

  private static List<String> fallbacks(Os os) {
    return switch (os) {
      case WINDOWS -> List.of("windows", "default");
      case MACOS -> List.of("macos", "nix", "default");
      case LINUX, OTHER -> List.of("nix", "default");
    };
  }
}
