package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;

/**
 * A project's package manager.
 *
 * @param version as the project declares it; empty if it does not
 * @param root the folder that has the signs
 * @param conflictingFiles the lock files of several managers, if nothing tells which is in use
 */
record ManagerDetection(
    PackageManagerKind kind, String version, Path root, List<String> conflictingFiles) {
  static ManagerDetection npm(Path root) {
    return new ManagerDetection(PackageManagerKind.NPM, "", root, List.of());
  }

  /** The first number in a version or range; -1 if there is none. */
  static int majorOf(String version) {
    int start = 0;
    while (start < version.length() && !Character.isDigit(version.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < version.length() && end < start + 4 && Character.isDigit(version.charAt(end))) {
      end++;
    }
    return start == end ? -1 : Integer.parseInt(version.substring(start, end));
  }
}
