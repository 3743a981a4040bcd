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

/** A project's REPL lines: a heading with the format's version, then one JSON string a line. */
public record ReplHistory(Host host, Path project) {
  private static final String HEADING = "# jog history ";
  private static final int KEPT = 5000;
  private static final long TRIM_ABOVE_BYTES = 1 << 20;

  /** The oldest first. A damaged line is passed over. */
  public List<String> lines() {
    Path file = StoreFolder.STATE.file(host, name()).filter(host::isFile).orElse(null);
    List<String> lines = new ArrayList<>();
    for (String line :
        file == null ? new String[0] : new String(host.readBytes(file), UTF_8).split("\r?\n")) {
      requireKnownVersion(line);
      decoded(line).ifPresent(lines::add);
    }
    return lines.subList(Math.max(0, lines.size() - KEPT), lines.size());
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
          requireKnownVersion(new String(bytes, 0, Math.min(bytes.length, 40), UTF_8));
          // After a write that was cut short, the line must not join the stump.
          AtomicFiles.append(
              file,
              (bytes.length > 0 && bytes[bytes.length - 1] == '\n' ? "" : "\n")
                  + JsonWriter.compact(line)
                  + "\n");
        });
  }

  public void clear() {
    AtomicFiles.withLock(file(), () -> rewrite(lines().subList(0, 0)));
  }

  private void rewrite(List<String> lines) throws IOException {
    StringBuilder text =
        new StringBuilder(
            HEADING
                + JsonStore.VERSION
                + " "
                + ControlCharacters.escape(project.toString())
                + "\n");
    lines.forEach(line -> text.append(JsonWriter.compact(line)).append('\n'));
    AtomicFiles.replace(file(), text.toString());
  }

  private void requireKnownVersion(String line) {
    String version =
        line.startsWith(HEADING) ? line.substring(HEADING.length()).split("\\D", 2)[0] : "";
    if (!version.isEmpty() && !version.equals(Integer.toString(JsonStore.VERSION))) {
      throw JsonStore.newer(Location.of(file()), version);
    }
  }

  private Optional<String> decoded(String line) {
    if (line.length() < 3 || !line.startsWith("\"") || !line.endsWith("\"")) {
      return Optional.empty();
    }
    try {
      return line.indexOf('\\') < 0
          ? Optional.of(line.substring(1, line.length() - 1))
          : JsonReader.parse(line, project, false).text();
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
