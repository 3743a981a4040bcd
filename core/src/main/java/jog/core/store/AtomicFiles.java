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
  /** An action to run while a lock is held. */
  public interface Work {
    void run() throws IOException;
  }

  /** A file lock belongs to the whole process, so it does not exclude other threads. */
  private static final Object THREAD_LOCK = new Object();

  private AtomicFiles() {}

  /**
   * Runs the work while holding the lock of the file's folder. A missing folder is created, private
   * to its owner.
   */
  public static void withLock(Path file, Work work) {
    withLock(FilePaths.parent(file).resolve("lock"), file, work);
  }

  /** Runs the work while holding a given lock file. A failure is reported against {@code file}. */
  public static void withLock(Path lock, Path file, Work work) {
    synchronized (THREAD_LOCK) {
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
      Files.createDirectories(folder, permissionAttributes("rwx------"));
    }
  }

  /** Replaces a file, or a link's target. A new file is private; an existing one keeps its mode. */
  public static void replace(Path file, String text) throws IOException {
    replace(file, text.getBytes(UTF_8), /* durable= */ true);
  }

  /**
   * Replaces a file with bytes, as {@link #replace(Path, String)} does with text.
   *
   * @param durable whether to wait until the content has reached the disk
   */
  public static void replace(Path file, byte[] bytes, boolean durable) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path temporary = target.resolveSibling("." + FilePaths.name(target) + ".new");
    try {
      try (FileChannel channel = open(temporary, StandardOpenOption.TRUNCATE_EXISTING)) {
        write(channel, bytes);
        if (durable) {
          channel.force(true);
        }
      }
      if (exists && isPosix()) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(temporary);
      throw e;
    }
  }

  /** Writes a file of the user's project. A new one gets the usual mode. */
  public static void writeProjectFile(Path file, byte[] bytes) throws IOException {
    if (Files.exists(file)) {
      replace(file, bytes, /* durable= */ true);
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

  private static FileChannel open(Path file, StandardOpenOption option) throws IOException {
    return FileChannel.open(
        file,
        EnumSet.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, option),
        permissionAttributes("rw-------"));
  }

  private static FileAttribute<?>[] permissionAttributes(String mode) {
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
