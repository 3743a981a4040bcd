package jog.core.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import jog.core.host.Host.FileKind;
import org.jspecify.annotations.Nullable;

/**
 * What is at a path now. It differs from an earlier stamp if a file was written, or if anything was
 * replaced. A folder's stamp does not depend on its entries.
 *
 * @param linkTarget the real path behind a link; null for anything else, and for a dangling link
 * @param identity the device and the inode, where the system has them
 */
public record FileStamp(
    FileKind kind,
    @Nullable Path linkTarget,
    @Nullable Object identity,
    long size,
    @Nullable FileTime modified) {
  public static final FileStamp ABSENT = new FileStamp(FileKind.ABSENT, null, null, 0, null);

  public static FileStamp of(Path path) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return attributes.isSymbolicLink() ? ofLink(path) : of(attributes, null);
    } catch (IOException goneOrUnreadable) {
      return ABSENT;
    }
  }

  /** For a path that is mostly absent, where the JDK's exception would cost more than the call. */
  public static FileStamp ofRare(Path path) {
    return Files.exists(path) ? of(path) : ABSENT;
  }

  private static FileStamp ofLink(Path link) {
    try {
      Path target = link.toRealPath();
      return of(Files.readAttributes(target, BasicFileAttributes.class), target);
    } catch (IOException danglingOrCircular) {
      return new FileStamp(FileKind.DANGLING_LINK, null, null, 0, null);
    }
  }

  private static FileStamp of(BasicFileAttributes attributes, @Nullable Path linkTarget) {
    Object identity = attributes.fileKey();
    if (attributes.isRegularFile()) {
      return new FileStamp(
          FileKind.FILE, linkTarget, identity, attributes.size(), attributes.lastModifiedTime());
    }
    // The time of a pipe or a terminal changes with each write, which is no edit.
    FileKind kind = attributes.isDirectory() ? FileKind.FOLDER : FileKind.OTHER;
    return new FileStamp(kind, linkTarget, identity, 0, null);
  }

  public boolean exists() {
    return kind != FileKind.ABSENT;
  }

  public boolean isFile() {
    return kind == FileKind.FILE;
  }

  public boolean isFolder() {
    return kind == FileKind.FOLDER;
  }

  public boolean isLink() {
    return linkTarget != null || kind == FileKind.DANGLING_LINK;
  }
}
