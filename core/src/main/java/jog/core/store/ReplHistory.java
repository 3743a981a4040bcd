package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.text.ControlCharacters;

/**
 * A project's REPL history. Its file has a header with the format's version, then one JSON string
 * per line.
 */
public record ReplHistory(Host host, Path project) {
  private static final String HEADER_PREFIX = "# jog history ";
  private static final int MAX_LINES = 5000;
  private static final long TRIM_ABOVE_BYTES = 1 << 20;

  /** Enough of the file to include the version in its header. */
  private static final int VERSION_BYTES = 40;

  /** The most recent lines, oldest first. Damaged lines are skipped. */
  public List<String> lines() {
    Path file = StoreFolder.STATE.file(host, name()).filter(host::isFile).orElse(null);
    if (file == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    for (String line : new String(host.readBytes(file), UTF_8).split("\r?\n")) {
      checkVersion(line);
      decode(line).ifPresent(lines::add);
    }
    return lines.subList(Math.max(0, lines.size() - MAX_LINES), lines.size());
  }

  public void add(String line) {
    Path file = file();
    AtomicFiles.withLock(
        file,
        () -> {
          if (!Files.exists(file) || Files.size(file) > TRIM_ABOVE_BYTES) {
            rewrite(lines());
          }
          byte[] bytes = host.readBytes(file);
          checkVersion(new String(bytes, 0, Math.min(bytes.length, VERSION_BYTES), UTF_8));
          // An interrupted write may have left a partial line, which this one must not continue.
          boolean endsWithNewline = bytes.length > 0 && bytes[bytes.length - 1] == '\n';
          AtomicFiles.append(file, (endsWithNewline ? "" : "\n") + JsonWriter.compact(line) + "\n");
        });
  }

  public void clear() {
    AtomicFiles.withLock(
        file(),
        () -> {
          // Reading refuses a file from a newer jog, which must not be overwritten.
          lines();
          rewrite(List.of());
        });
  }

  private void rewrite(List<String> lines) throws IOException {
    StringBuilder text = new StringBuilder(HEADER_PREFIX + JsonStore.VERSION + " ");
    text.append(ControlCharacters.escape(project.toString())).append('\n');
    lines.forEach(line -> text.append(JsonWriter.compact(line)).append('\n'));
    AtomicFiles.replace(file(), text.toString());
  }

  private void checkVersion(String line) {
    String version =
        line.startsWith(HEADER_PREFIX)
            ? line.substring(HEADER_PREFIX.length()).split("\\D", 2)[0]
            : "";
    if (!version.isEmpty() && !version.equals(Integer.toString(JsonStore.VERSION))) {
      throw new RefusalException(Location.of(file()), new StoreProblem.NewerFormat(version));
    }
  }

  private Optional<String> decode(String line) {
    if (line.length() < 3 || !line.startsWith("\"") || !line.endsWith("\"")) {
      return Optional.empty();
    }
    try {
      return line.indexOf('\\') < 0
          ? Optional.of(line.substring(1, line.length() - 1))
          : JsonReader.parse(line, project, /* lenient= */ false).text();
    } catch (RefusalException damaged) {
      return Optional.empty();
    }
  }

  private Path file() {
    return StoreFolder.STATE.requireFile(host, name());
  }

  private String name() {
    return "history/" + StoreFolder.fileNameFor(project);
  }
}
