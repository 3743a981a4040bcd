package jog.core.problem;

import java.nio.file.Path;

/** A place in a file. Lines and columns count from 1; 0 means the whole file. */
public record Location(Path file, int line, int column) {
  public static Location of(Path file) {
    return new Location(file, 0, 0);
  }
}
