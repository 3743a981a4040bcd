package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.SearchPath;

/**
 * jog's stand-ins for the small tools that it follows itself. They serve where a script reaches
 * such a tool through the package manager or in the middle of a line.
 */
final class HelperPrograms {
  private static final List<String> NAMES = List.of("by-node-env", "run-script-os", "cross-env");

  /** The ways to call a tool that may not be installed, longest first. */
  private static final List<String> RUNNERS =
      List.of(
          "npx --no-install ",
          "npx --yes ",
          "npx --no ",
          "npx -y ",
          "npx ",
          "npm exec -- ",
          "npm exec ",
          "pnpm exec ",
          "pnpm dlx ",
          "pnpx ",
          "yarn dlx ",
          "yarn exec ",
          "bunx ",
          "bun x ");

  private HelperPrograms() {}

  static boolean isHelper(String program) {
    return NAMES.contains(program);
  }

  /** The stand-ins come last, so that an installed tool wins. */
  static SearchPath appendIfUsed(SearchPath path, PackageJson packageJson) {
    Optional<Path> folder = path.host().installation().file("lib/helpers");
    return folder.isPresent() && isUsed(packageJson) ? path.append(folder.get()) : path;
  }

  static boolean isUsed(PackageJson packageJson) {
    for (Node.Field script : packageJson.scripts().fields()) {
      String body = script.value().text().orElse("");
      for (String name : NAMES) {
        if (body.contains(name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The body without a leading {@code npx} or its kin. */
  static String withoutRunner(String body) {
    String line = body.strip();
    for (String runner : RUNNERS) {
      if (line.startsWith(runner)) {
        return line.substring(runner.length()).stripLeading();
      }
    }
    return line;
  }
}
