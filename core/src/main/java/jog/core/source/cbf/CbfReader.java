package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code jog.yml}, {@code cbf.yml} and their kin. */
public final class CbfReader implements SourceReader {
  private static final List<String> ENDINGS =
      List.of(".yml", ".yaml", ".json", ".simple.yml", ".simple.yaml", ".simple.json");

  private final List<String> names = new ArrayList<>();

  private CbfReader(String... stems) {
    for (String stem : stems) {
      for (String ending : ENDINGS) {
        names.add(stem + ending);
      }
    }
  }

  /** The files that stay out of version control, and lie on top of the others. */
  public static CbfReader personal() {
    return new CbfReader("jog.local");
  }

  public static CbfReader shared() {
    return new CbfReader("jog", "cbf");
  }

  @Override
  public SourceKind kind() {
    return SourceKind.JOG;
  }

  @Override
  public List<String> fileNames() {
    return names;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return new EntryParser(host, SourceKind.JOG, false).read(file, "", FilePaths.parent(file));
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    return new EntryParser(host, SourceKind.JOG, true).read(file, "", FilePaths.parent(file));
  }

  /** A saved script: its tasks stand under its title, and its paths are relative to the caller. */
  public static TaskFile saved(Host host, Path file, String title) {
    TaskFile read =
        new EntryParser(host, SourceKind.SAVED, false).read(file, title, host.directory());
    // Its warnings were shown when it was saved.
    return read.isBroken()
        ? read
        : new TaskFile(
            read.source(), file, Metadata.EMPTY, read.tasks(), read.submenus(), List.of());
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }
}
