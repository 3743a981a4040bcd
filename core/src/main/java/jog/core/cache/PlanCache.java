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
 * The folder of kept plans. It mirrors the paths of the folders that they are for, since a shell
 * cannot hash without starting a process. Any part of it may vanish at any moment.
 */
record PlanCache(Path folder) {
  /** Private, and sticky: a shell can test that bit, and a chmod to a plain number clears it. */
  private static final int MODE = 01700;

  private static final int MOST_PLAN_BYTES = 256 << 10;
  private static final int MOST_KILOBYTES = 20_000;
  private static final int KILOBYTES_PER_FILE = 4;

  /** Makes the folder if need be, and returns whether it is fit for use. */
  boolean open() throws IOException {
    File tally = folder.resolve("tally").toFile();
    if (tally.length() > MOST_KILOBYTES && isPrivate()) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
    if (!Files.exists(folder)) {
      AtomicFiles.createPrivateFolder(folder);
      Files.setAttribute(folder, "unix:mode", MODE);
    }
    return isPrivate();
  }

  private boolean isPrivate() throws IOException {
    return ((Integer) Files.getAttribute(folder, "unix:mode") & 07777) == MODE
        && Files.isWritable(folder);
  }

  /** An empty file with just this time. It never changes, so plans can share it. */
  Path stamp(FileTime time) throws IOException {
    Path stamp = folder.resolve("stamps").resolve(Long.toString(time.to(TimeUnit.NANOSECONDS)));
    if (!Files.exists(stamp)) {
      put(stamp, new byte[0], time);
    }
    return stamp;
  }

  void store(Path file, String script) throws IOException {
    byte[] bytes = RawBytes.encode(script);
    if (bytes.length <= MOST_PLAN_BYTES && file.normalize().startsWith(folder)) {
      put(file, bytes, null);
    }
  }

  /**
   * Counts what it writes with a byte for each kilobyte, so that the size is known without a walk.
   */
  private void put(Path file, byte[] bytes, @Nullable FileTime time) throws IOException {
    AtomicFiles.createPrivateFolder(FilePaths.parent(file));
    Path next = folder.resolve("new-" + ProcessHandle.current().pid());
    try (OutputStream tally = new FileOutputStream(folder.resolve("tally").toFile(), true)) {
      tally.write(new byte[2 * KILOBYTES_PER_FILE + bytes.length / 1024]);
      AtomicFiles.replace(next, bytes, false);
      if (time != null
          && !Files.getLastModifiedTime(Files.setLastModifiedTime(next, time)).equals(time)) {
        throw new IOException("The cache's file system has a coarser clock");
      }
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
  }
}
