package jog.core.source.python;

import java.nio.file.Path;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.SourceKind;

/** Access to a folder's {@code pyproject.toml}. */
public final class Pyproject {
  public static final String FILE_NAME = "pyproject.toml";

  private Pyproject() {}

  /** Reads the file for a tool that takes no file of another name. */
  public static Node read(Host host, Path file, SourceKind tool) {
    if (!file.endsWith(FILE_NAME)) {
      throw new RefusalException(
          Location.of(file), new PythonProblem.OtherFileName(tool.key(), FILE_NAME));
    }
    return TomlReader.read(host, file);
  }

  /** Empty if the file is missing or broken; the sources that own it report that. */
  public static Node orEmpty(Host host, Path folder) {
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
