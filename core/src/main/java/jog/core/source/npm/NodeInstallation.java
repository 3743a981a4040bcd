package jog.core.source.npm;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;

/** Where Node.js and its npm are installed. */
final class NodeInstallation {
  private NodeInstallation() {}

  /** The real path of the first node on PATH. */
  static Optional<Path> executable(Host host) {
    Optional<Path> node = SearchPath.of(host).find("node");
    return node.isEmpty()
        ? node
        : Optional.of(
            host.memo().computeIfAbsent("node " + node.get(), () -> host.realPath(node.get())));
  }

  /** The default of npm's {@code prefix}, below which the global {@code etc/npmrc} is. */
  static Optional<Path> prefix(Host host) {
    Optional<String> configured = host.nonEmptyEnv("PREFIX");
    if (configured.isPresent()) {
      return Optional.of(host.resolve(configured.get()));
    }
    Optional<Path> node = executable(host);
    if (node.isEmpty()) {
      return node;
    }
    Path bin = FilePaths.parent(node.get());
    return host.os() == Os.WINDOWS ? Optional.of(bin) : Optional.ofNullable(bin.getParent());
  }

  /** The folder of npm's own package. */
  static Optional<Path> npmFolder(Host host) {
    Optional<ManagerProgram> npm = ManagerProgram.find(host, PackageManagerKind.NPM);
    if (npm.isEmpty()) {
      return Optional.empty();
    }
    Optional<Path> folder = npm.get().packageFolder();
    // Behind a shim or a batch file, it is the one that came with Node.js.
    return folder.isPresent()
        ? folder
        : prefix(host)
            .map(
                prefix ->
                    prefix.resolve(
                        host.os() == Os.WINDOWS ? "node_modules/npm" : "lib/node_modules/npm"));
  }
}
