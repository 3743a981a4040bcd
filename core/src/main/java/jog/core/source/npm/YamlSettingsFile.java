package jog.core.source.npm;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Reads a package manager's YAML settings, whose syntax only that tool can judge. */
final class YamlSettingsFile {
  private YamlSettingsFile() {}

  /** Reads the file, at most once for each load of a project. Refuses if jog cannot. */
  static Node require(Host host, Path file) {
    return host.memo()
        .computeIfAbsent(
            "settings " + file, () -> YamlReader.parseWithTypes(host.readText(file), file));
  }

  /** Returns nothing if jog cannot read the file. */
  static Optional<Node> read(Host host, Path file) {
    try {
      return Optional.of(require(host, file));
    } catch (RefusalException unreadable) {
      return Optional.empty();
    }
  }

  static Optional<DelegationReason> unreadableReason(Path file) {
    return DelegationReason.required("jog cannot read " + FilePaths.name(file));
  }
}
