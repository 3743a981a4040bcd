package jog.core.task;

import java.nio.file.Path;

/** A path or glob as written in a file, and the folder that it is relative to. */
public record RelativePath(Path base, String written) {
  /** The folder itself. */
  public static RelativePath of(Path folder) {
    return new RelativePath(folder, "");
  }
}
