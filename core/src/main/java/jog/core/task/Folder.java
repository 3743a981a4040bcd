package jog.core.task;

import java.nio.file.Path;

/** A folder as written, and the folder that it is relative to. */
public record Folder(Path base, String written) {
  public static Folder of(Path folder) {
    return new Folder(folder, "");
  }
}
