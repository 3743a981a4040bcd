package jog.core.source.python;

import java.nio.file.Path;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Access to a folder's {@code pyproject.toml}. */
public final class Pyproject {
  public static final String FILE_NAME = "pyproject.toml";

  private Pyproject() {}

  /** Empty if the file is missing or broken; the sources that own it report that. */
  static Node orEmpty(Host host, Path folder) {
    return tomlOrEmpty(host, folder.resolve(FILE_NAME));
  }

  static Node tomlOrEmpty(Host host, Path file) {
    try {
      return host.isFile(file) ? TomlReader.read(host, file) : new Node.Empty(Location.of(file));
    } catch (RefusalException broken) {
      return new Node.Empty(Location.of(file));
    }
  }
}
