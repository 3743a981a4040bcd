package jog.core.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FileStamp;
import jog.core.host.Host;

/** Reads git's files, and tells when one has changed. An unreadable file counts as empty. */
public final class GitFiles {
  private static final String BYTE_ORDER_MARK = GitPattern.toBytes("\uFEFF");

  private final Host host;
  private final Map<Path, FileStamp> stamps = new HashMap<>();

  public GitFiles(Host host) {
    this.host = host;
  }

  Host host() {
    return host;
  }

  /** The file as a {@linkplain GitPattern#toBytes string of bytes}, without remembering it. */
  static String readOnce(Path file) {
    try {
      String bytes = new String(Host.readUpToLimit(file.toFile()), ISO_8859_1);
      return bytes.substring(bytes.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** The file as a {@linkplain GitPattern#toBytes string of bytes}. */
  String readBytes(Path file) {
    // For a cached list of tasks.
    host.fileKind(file);
    host.recordTimestamp(file);
    FileStamp stamp = FileStamp.ofRare(file);
    stamps.putIfAbsent(file, stamp);
    return stamp.isFile() ? readOnce(file) : "";
  }

  String readText(Path file) {
    return new String(readBytes(file).getBytes(ISO_8859_1), UTF_8);
  }

  /** Resolves a path from one of the files; empty if it is none. */
  Optional<Path> resolve(Path folder, String path) {
    try {
      if (path.startsWith("~/")) {
        return host.home().map(home -> home.resolve("." + path.substring(1)));
      }
      return path.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(path));
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
  }

  /** Whether a file that was read, or looked for, is different now. */
  public boolean hasChanged() {
    return stamps.entrySet().stream()
        .anyMatch(entry -> !FileStamp.ofRare(entry.getKey()).equals(entry.getValue()));
  }
}
