package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import jog.core.host.FilePaths;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;

/** Writes files so that a crash or a full disk leaves the old content or the new. */
public final class AtomicFiles {
  /** Work on a file that nobody else changes meanwhile. */
  public interface Work {
    void run() throws IOException;
  }

  /** A file lock is held by the process, so threads need one of their own. */
  private static final Object THREADS = new Object();

  private AtomicFiles() {}

  /** Does the work under the lock of the file's folder, which it makes, for its owner only. */
  public static void withLock(Path file, Work work) {
    withLock(FilePaths.parent(file).resolve("lock"), file, work);
  }

  public static void withLock(Path lock, Path file, Work work) {
    synchronized (THREADS) {
      try {
        createPrivateFolder(FilePaths.parent(lock));
        try (FileChannel channel = open(lock, StandardOpenOption.WRITE)) {
          channel.lock();
          work.run();
        }
      } catch (IOException e) {
        throw RefusalException.ofIo(CommonProblem.IoAction.WRITE, file, e);
      }
    }
  }

  public static void createPrivateFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, permitting("rwx------"));
    }
  }

  /**
   * Replaces a file, or what a link points to. A new file is private; an old one keeps its mode.
   */
  public static void replace(Path file, String text) throws IOException {
    replace(file, text.getBytes(UTF_8), true);
  }

  /**
   * @param durable whether to wait for the disk
   */
  public static void replace(Path file, byte[] bytes, boolean durable) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path next = target.resolveSibling("." + FilePaths.name(target) + ".new");
    try {
      try (FileChannel channel = open(next, StandardOpenOption.TRUNCATE_EXISTING)) {
        write(channel, bytes);
        if (durable) {
          channel.force(true);
        }
      }
      if (exists && isPosix()) {
        Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(target));
      }
      Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(next);
      throw e;
    }
  }

  /** Writes a file of the user's project. A new one gets the usual mode. */
  public static void writeProjectFile(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file)) {
      replace(file, bytes, true);
    } else {
      Files.createDirectories(FilePaths.parent(file));
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
    }
  }

  static void append(Path file, String text) throws IOException {
    try (FileChannel channel = open(file, StandardOpenOption.APPEND)) {
      write(channel, text.getBytes(UTF_8));
    }
  }

  private static void write(FileChannel channel, byte[] bytes) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      channel.write(rest);
    }
  }

  private static FileChannel open(Path file, StandardOpenOption how) throws IOException {
    return FileChannel.open(
        file,
        EnumSet.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, how),
        permitting("rw-------"));
  }

  private static FileAttribute<?>[] permitting(String mode) {
    return isPosix()
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix() {
    return File.separatorChar == '/';
  }
}
