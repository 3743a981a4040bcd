package jog.core.cache;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.store.AtomicFiles;
import jog.core.text.RawBytes;
import org.jspecify.annotations.Nullable;

/**
 * The folder of cached plans. It mirrors the paths of the folders that they are for, since a shell
 * cannot hash without starting a process. Any part of it may be deleted at any moment.
 */
record PlanCache(Path folder) {
  /** Private, and sticky: a shell can test that bit, and a chmod to a plain number clears it. */
  private static final int MODE = 01700;

  private static final int MAX_PLAN_BYTES = 256 << 10;
  private static final int MAX_KILOBYTES = 20_000;
  private static final int KILOBYTES_PER_FILE = 4;

  /** Creates the folder if need be, empties it if it is full, and returns whether it is usable. */
  boolean open() throws IOException {
    if (sizeCounter().length() > MAX_KILOBYTES && isPrivate()) {
      try (Stream<Path> paths = Files.walk(folder)) {
        paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
    if (!Files.exists(folder)) {
      AtomicFiles.createPrivateFolder(folder);
      Files.setAttribute(folder, "unix:mode", MODE);
    }
    return isPrivate();
  }

  /**
   * A file with one byte for each kilobyte written, which tells the cache's size without a walk.
   */
  private File sizeCounter() {
    return folder.resolve("tally").toFile();
  }

  private boolean isPrivate() throws IOException {
    return ((Integer) Files.getAttribute(folder, "unix:mode") & 07777) == MODE
        && Files.isWritable(folder);
  }

  /** An empty file with this modification time. It never changes, so plans can share it. */
  Path timestampFile(FileTime time) throws IOException {
    Path file = folder.resolve("stamps").resolve(Long.toString(time.to(TimeUnit.NANOSECONDS)));
    if (!Files.exists(file)) {
      write(file, new byte[0], time);
    }
    return file;
  }

  /** Writes a plan, unless it is too large or its path leads out of the cache. */
  void store(Path file, String script) throws IOException {
    byte[] bytes = RawBytes.encode(script);
    if (bytes.length <= MAX_PLAN_BYTES && file.normalize().startsWith(folder)) {
      write(file, bytes, null);
    }
  }

  private void write(Path file, byte[] bytes, @Nullable FileTime time) throws IOException {
    AtomicFiles.createPrivateFolder(FilePaths.parent(file));
    Path temporary = folder.resolve("new-" + ProcessHandle.current().pid());
    try (OutputStream counter = new FileOutputStream(sizeCounter(), /* append= */ true)) {
      counter.write(new byte[2 * KILOBYTES_PER_FILE + bytes.length / 1024]);
      AtomicFiles.replace(temporary, bytes, false);
      if (time != null) {
        setExactTime(temporary, time);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void setExactTime(Path file, FileTime time) throws IOException {
    Files.setLastModifiedTime(file, time);
    if (!Files.getLastModifiedTime(file).equals(time)) {
      throw new IOException("The cache's file system has a coarser clock");
    }
  }
}
