package jog.core.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;

/** Detects files that another user may have put in the way of a search. */
final class FileOwnership {
  private FileOwnership() {}

  /** Whether another user owns the file, in a folder that anyone can write to. */
  static boolean isForeignInSharedFolder(Path file, Os os) {
    try {
      Path folder = file.getParent();
      if (os == Os.WINDOWS
          || folder == null
          || !Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE)) {
        return false;
      }
      Path process = Path.of("/proc/self");
      String user =
          os == Os.LINUX && Files.exists(process)
              ? Files.getOwner(process).getName()
              : System.getProperty("user.name");
      return !Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).getName().equals(user);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
