package jog.core.host;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import jog.core.problem.CommonProblem;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;

/** Reads a file, and refuses one that no parser should be given. */
final class FileContents {
  private static final String CONFLICT_START = "<<<<<<< ";
  private static final String CONFLICT_END = ">>>>>>> ";

  private FileContents() {}

  static byte[] read(Path file, Host.FileKind kind, AccessLog accessLog) {
    Location location = Location.of(file);
    switch (kind) {
      case FOLDER -> throw new RefusalException(location, new HostProblem.FolderInsteadOfFile());
      case DANGLING_LINK -> throw new RefusalException(location, new HostProblem.DanglingLink());
      case ABSENT -> throw new RefusalException(location, new CommonProblem.NoSuchFile());
      case FILE, OTHER -> {}
    }
    accessLog.recordTimestamp(file);
    try {
      byte[] bytes = readUpToLimit(file.toFile());
      if (bytes.length > Limits.MAX_FILE_BYTES) {
        throw new RefusalException(location, new HostProblem.FileTooLarge());
      }
      return bytes;
    } catch (IOException e) {
      accessLog.markUncacheable();
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  static String readStart(Path file, int length, AccessLog accessLog) {
    accessLog.recordTimestamp(file);
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      accessLog.markUncacheable();
      return "";
    }
  }

  /** Uses java.io, because java.nio's channels would load a native library at start-up. */
  static byte[] readUpToLimit(File file) throws IOException {
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      return in.readNBytes(Limits.MAX_FILE_BYTES + 1);
    }
  }

  static String toText(Path file, byte[] bytes, Memo memo) {
    TextDecoder.Decoded decoded = TextDecoder.decodeAndCheck(bytes);
    memo.put(guessKey(file), decoded.firstGuessedLine());
    String text = decoded.text();
    checkLineCount(file, text);
    checkNoMergeConflict(file, text);
    return text;
  }

  static Optional<Problem> encodingWarning(Path file, Memo memo) {
    return memo.get(guessKey(file)) instanceof Integer line && line > 0
        ? Optional.of(Problem.warning(new Location(file, line, 0), new HostProblem.NotUtf8()))
        : Optional.empty();
  }

  private static String guessKey(Path file) {
    return "first guessed line " + file;
  }

  private static void checkLineCount(Path file, String text) {
    if (text.length() > Limits.MAX_LINES
        && text.chars().filter(c -> c == '\n').count() > Limits.MAX_LINES) {
      throw new RefusalException(Location.of(file), new HostProblem.TooManyLines());
    }
  }

  private static void checkNoMergeConflict(Path file, String text) {
    int start = text.startsWith(CONFLICT_START) ? 0 : text.indexOf("\n" + CONFLICT_START);
    if (start >= 0 && text.indexOf("\n" + CONFLICT_END, start) > 0) {
      int line = (int) text.substring(0, start + 2).lines().count();
      throw new RefusalException(new Location(file, line, 1), new HostProblem.MergeConflict());
    }
  }
}
