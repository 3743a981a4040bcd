package jog.core.task;

import java.nio.file.Path;
import jog.core.problem.Location;
import org.jspecify.annotations.Nullable;

/**
 * A path or glob as written in a file, and the folder that it is relative to.
 *
 * @param location where it is written, if a later message may have to say so
 */
public record RelativePath(Path base, String written, @Nullable Location location) {
  public RelativePath(Path base, String written) {
    this(base, written, null);
  }

  /** The folder itself. */
  public static RelativePath of(Path folder) {
    return new RelativePath(folder, "");
  }
}
