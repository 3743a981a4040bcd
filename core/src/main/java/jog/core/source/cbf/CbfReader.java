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

/** Reads {@code jog.yml}, {@code cbf.yml} and their JSON, simple and local variants. */
public final class CbfReader implements SourceReader {
  private static final List<String> SUFFIXES =
      List.of(".yml", ".yaml", ".json", ".simple.yml", ".simple.yaml", ".simple.json");

  private final List<String> fileNames = new ArrayList<>();

  private CbfReader(String... baseNames) {
    for (String baseName : baseNames) {
      for (String suffix : SUFFIXES) {
        fileNames.add(baseName + suffix);
      }
    }
  }

  /** Reads {@code jog.local.*}, which stays out of version control and takes precedence. */
  public static CbfReader local() {
    return new CbfReader("jog.local");
  }

  /** Reads {@code jog.*} and {@code cbf.*}. */
  public static CbfReader shared() {
    return new CbfReader("jog", "cbf");
  }

  @Override
  public SourceKind kind() {
    return SourceKind.JOG;
  }

  @Override
  public List<String> fileNames() {
    return fileNames;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return EntryParser.forRun(host, SourceKind.JOG).parse(file, "", FilePaths.parent(file));
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    return EntryParser.forCheck(host, SourceKind.JOG).parse(file, "", FilePaths.parent(file));
  }

  /** Reads a saved script. Its tasks go under its title, and run in the current folder. */
  public static TaskFile readSaved(Host host, Path file, String title) {
    TaskFile parsed =
        EntryParser.forRun(host, SourceKind.SAVED).parse(file, title, host.directory());
    if (parsed.isBroken()) {
      return parsed;
    }
    // Its warnings were shown when it was saved.
    return new TaskFile(
        parsed.source(), file, Metadata.EMPTY, parsed.tasks(), parsed.submenus(), List.of());
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }
}
