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
record JsonStore(Host host, StoreFolder home, String name) {
  static final int VERSION = 1;

  Node read() {
    Path file = home.file(host, name).orElse(null);
    if (file == null || host.fileKind(file) == Host.FileKind.ABSENT) {
      return new Node.Empty(Location.of(Path.of(name)));
    }
    Node json = JsonReader.parse(host.readText(file), file, true);
    String version = json.text("version");
    if (!version.equals(Integer.toString(VERSION))) {
      throw version.matches("[0-9]+")
          ? newer(json.get("version").location(), version)
          : new RefusalException(
              json.location(),
              "this file of jog's is damaged: it has no `\"version\": 1`",
              "Mend it, or remove it to start afresh.");
    }
    return json;
  }

  static RefusalException newer(Location at, String version) {
    return new RefusalException(
        at,
        "a newer jog wrote this file (format " + version + ", not " + VERSION + ")",
        "Upgrade jog.");
  }

  /** Sets the value under a path of keys, or removes it for null. Other keys stay as they are. */
  void put(List<String> path, @Nullable Object value) {
    change(json -> JsonWriter.withValue(json, path, value));
  }

  void change(Function<Node, Map<String, Object>> change) {
    Path file = home.requireFile(host, name);
    AtomicFiles.withLock(
        file,
        () -> {
          Map<String, Object> json = new LinkedHashMap<>(Map.of("version", VERSION));
          json.putAll(change.apply(read()));
          keepComments(file);
          AtomicFiles.replace(file, JsonWriter.pretty(json));
        });
  }

  /** Rewriting drops comments, so a file that has them is copied first. */
  private void keepComments(Path file) throws IOException {
    if (host.isFile(file)) {
      try {
        JsonReader.parse(host.readText(file), file, false);
      } catch (RefusalException commented) {
        AtomicFiles.replace(file.resolveSibling(name + ".bak"), host.readBytes(file), true);
      }
    }
  }
}
