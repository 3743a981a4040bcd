package jog.core.source.tox;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads the file that tox would take in a folder. */
public final class ToxReader implements SourceReader {
  /** In the order in which tox 4 tries them. */
  static final List<String> FILE_NAMES =
      List.of("tox.ini", "setup.cfg", "pyproject.toml", "tox.toml");

  @Override
  public SourceKind kind() {
    return SourceKind.TOX;
  }

  @Override
  public List<String> fileNames() {
    return FILE_NAMES;
  }

  /** Looks into a file only if there is another to take in its place. */
  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    Path chosen = null;
    for (String name : FILE_NAMES) {
      if (present.test(name)) {
        if (chosen != null && mayConfigureTox(host, chosen)) {
          break;
        }
        chosen = folder.resolve(name);
      }
    }
    return chosen == null ? List.of() : List.of(chosen);
  }

  /** False for a file that other tools share and that has no section for tox. */
  static boolean mayConfigureTox(Host host, Path file) {
    if (file.endsWith("setup.cfg") || file.endsWith("pyproject.toml")) {
      String section = file.endsWith("setup.cfg") ? "[tox:tox]" : "[tool.tox";
      return host.readStart(file, 1 << 20).contains(section);
    }
    return host.isFile(file);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return ToxTasks.read(host, file);
  }
}
