package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * The copy of node-gyp that comes with npm or pnpm.
 *
 * @param binFolder has a wrapper that runs the program which {@code npm_config_node_gyp} names
 */
record NodeGyp(Path binFolder, Path program) {
  private static final String PROGRAM = "node-gyp/bin/node-gyp.js";

  static Optional<NodeGyp> ofNpm(Host host) {
    Optional<Path> npm = NodeInstallation.npmFolder(host);
    if (npm.isEmpty()) {
      return Optional.empty();
    }
    // Debian keeps npm's dependencies beside it.
    for (Path modules : List.of(npm.get().resolve("node_modules"), FilePaths.parent(npm.get()))) {
      Path binFolder = modules.resolve("@npmcli/run-script/lib/node-gyp-bin");
      if (host.isFolder(binFolder)) {
        return Optional.of(new NodeGyp(binFolder, modules.resolve(PROGRAM)));
      }
    }
    return Optional.empty();
  }

  static Optional<NodeGyp> ofPnpm(Host host) {
    Optional<Path> pnpm =
        ManagerProgram.find(host, PackageManagerKind.PNPM).flatMap(ManagerProgram::packageFolder);
    if (pnpm.isEmpty() || !host.isFolder(pnpm.get().resolve("dist/node-gyp-bin"))) {
      return Optional.empty();
    }
    Path dist = pnpm.get().resolve("dist");
    return Optional.of(
        new NodeGyp(dist.resolve("node-gyp-bin"), dist.resolve("node_modules/" + PROGRAM)));
  }
}
