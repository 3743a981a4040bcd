package jog.core.task;

import java.nio.file.Path;

/** A folder as written, and the folder that it is relative to. */
public record RelativePath(Path base, String written) {
  public static RelativePath of(Path folder) {
    return new RelativePath(folder, "");
  }
}
