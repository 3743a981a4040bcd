package jog.core.source.npm;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;

/**
 * An installed package manager.
 *
 * @param file its place on PATH
 * @param entryPoint the file behind any links, which Node.js can run if it is JavaScript
 */
public record ManagerProgram(Path file, Path entryPoint) {
  /** Finds the real program. A link to jog under its name does not count. */
  public static Optional<ManagerProgram> find(Host host, PackageManagerKind kind) {
    SearchPath path = SearchPath.of(host);
    return host.memo()
        .computeIfAbsent("manager " + kind + path.value(), () -> search(path, kind.program()));
  }

  /** Whether the name is on PATH only as a link to jog, so that a call would come back. */
  static boolean isOnlyLinked(Host host, PackageManagerKind kind) {
    return find(host, kind).isEmpty() && SearchPath.of(host).find(kind.program()).isPresent();
  }

  private static Optional<ManagerProgram> search(SearchPath path, String name) {
    Host host = path.host();
    Optional<Path> file =
        path.find(name, found -> !FilePaths.name(host.realPath(found)).startsWith("jog"));
    if (file.isEmpty()) {
      return Optional.empty();
    }
    // A version manager's shim is a link to one program, which goes by the name it is called by.
    Path real = host.realPath(file.get());
    return Optional.of(
        new ManagerProgram(file.get(), FilePaths.name(real).startsWith(name) ? real : file.get()));
  }

  /** The folder of the npm package whose {@code bin} folder holds it. */
  Optional<Path> packageFolder() {
    Path bin = entryPoint.getParent();
    return bin != null && bin.endsWith("bin") && FilePaths.name(entryPoint).endsWith("js")
        ? Optional.ofNullable(bin.getParent())
        : Optional.empty();
  }
}
