package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Json;
import jog.core.data.JsonText;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.text.Visible;

/** A project's REPL lines: a heading with the format's version, then one JSON string a line. */
public record History(Host host, Path project) {
  private static final String HEADING = "# jog history ";
  private static final int KEPT = 5000;
  private static final long TRIM_ABOVE_BYTES = 1 << 20;

  /** The oldest first. A damaged line is passed over. */
  public List<String> lines() {
    Path file = Home.STATE.file(host, name()).filter(host::isFile).orElse(null);
    List<String> lines = new ArrayList<>();
    for (String line :
        file == null ? new String[0] : new String(host.bytes(file), UTF_8).split("\r?\n")) {
      requireKnownVersion(line);
      decoded(line).ifPresent(lines::add);
    }
    return lines.subList(Math.max(0, lines.size() - KEPT), lines.size());
  }

  public void add(String line) {
    Path file = file();
    SafeFiles.locked(
        file,
        () -> {
          if (!Files.exists(file) || Files.size(file) > TRIM_ABOVE_BYTES) {
            rewrite(lines());
          }
          byte[] bytes = host.bytes(file);
          requireKnownVersion(new String(bytes, 0, Math.min(bytes.length, 40), UTF_8));
          // After a write that was cut short, the line must not join the stump.
          SafeFiles.append(
              file,
              (bytes.length > 0 && bytes[bytes.length - 1] == '\n' ? "" : "\n")
                  + JsonText.compact(line)
                  + "\n");
        });
  }

  public void clear() {
    SafeFiles.locked(file(), () -> rewrite(lines().subList(0, 0)));
  }

  private void rewrite(List<String> lines) throws IOException {
    StringBuilder text =
        new StringBuilder(
            HEADING + StoredJson.VERSION + " " + Visible.of(project.toString()) + "\n");
    lines.forEach(line -> text.append(JsonText.compact(line)).append('\n'));
    SafeFiles.replace(file(), text.toString());
  }

  private void requireKnownVersion(String line) {
    String version =
        line.startsWith(HEADING) ? line.substring(HEADING.length()).split("\\D", 2)[0] : "";
    if (!version.isEmpty() && !version.equals(Integer.toString(StoredJson.VERSION))) {
      throw StoredJson.newer(Location.of(file()), version);
    }
  }

  private Optional<String> decoded(String line) {
    if (line.length() < 3 || !line.startsWith("\"") || !line.endsWith("\"")) {
      return Optional.empty();
    }
    try {
      return line.indexOf('\\') < 0
          ? Optional.of(line.substring(1, line.length() - 1))
          : Json.parse(line, project, false).text();
    } catch (Refusal damaged) {
      return Optional.empty();
    }
  }

  private Path file() {
    return Home.STATE.requireFile(host, name());
  }

  private String name() {
    return "history/" + Home.nameFor(project);
  }
}
