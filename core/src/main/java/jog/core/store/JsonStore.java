package jog.core.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * One of jog's own JSON files. One that is damaged, or from a newer jog, is refused and left alone.
 */
record JsonStore(Host host, StoreFolder folder, String name) {
  static final int VERSION = 1;

  Node read() {
    Path file = folder.file(host, name).orElse(null);
    if (file == null || host.fileKind(file) == Host.FileKind.ABSENT) {
      return new Node.Empty(Location.of(Path.of(name)));
    }
    Node json = JsonReader.parse(host.readText(file), file, /* lenient= */ true);
    String version = json.text("version");
    if (!version.equals(Integer.toString(VERSION))) {
      throw version.matches("[0-9]+")
          ? new RefusalException(
              json.get("version").location(), new StoreProblem.NewerFormat(version))
          : new RefusalException(json.location(), new StoreProblem.MissingFormatVersion());
    }
    return json;
  }

  /** Sets the value under a path of keys, or removes it for null. Other keys stay as they are. */
  void put(List<String> path, @Nullable Object value) {
    update(json -> JsonWriter.withValue(json, path, value));
  }

  /** Reads, changes and rewrites the file under its lock. */
  void update(Function<Node, Map<String, Object>> change) {
    Path file = folder.requireFile(host, name);
    AtomicFiles.withLock(
        file,
        () -> {
          Map<String, Object> json = new LinkedHashMap<>(Map.of("version", VERSION));
          json.putAll(change.apply(read()));
          backUpIfCommented(file);
          AtomicFiles.replace(file, JsonWriter.pretty(json));
        });
  }

  /** Rewriting drops comments, so a file that has them is copied first. */
  private void backUpIfCommented(Path file) throws IOException {
    if (host.isFile(file)) {
      try {
        JsonReader.parse(host.readText(file), file, /* lenient= */ false);
      } catch (RefusalException hasComments) {
        AtomicFiles.replace(
            file.resolveSibling(name + ".bak"), host.readBytes(file), /* durable= */ true);
      }
    }
  }
}
