package jog.core.problem;

import java.nio.file.Path;

/**
 * A place in a file. Lines and columns count from 1; line 0 means the whole file, and column 0 the
 * whole line.
 */
public record Location(Path file, int line, int column) {
  public static Location of(Path file) {
    return new Location(file, 0, 0);
  }
}
