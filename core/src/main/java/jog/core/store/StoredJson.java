package jog.core.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jog.core.data.Json;
import jog.core.data.JsonText;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One of jog's own JSON files. One that is damaged, or from a newer jog, is refused and left alone.
 */
record StoredJson(Host host, Home home, String name) {
  static final int VERSION = 1;

  Node read() {
    Path file = home.file(host, name).orElse(null);
    if (file == null || host.kind(file) == Host.Kind.ABSENT) {
      return new Node.Nothing(Location.of(Path.of(name)));
    }
    Node json = Json.parse(host.read(file), file, true);
    String version = json.text("version");
    if (!version.equals(Integer.toString(VERSION))) {
      throw version.matches("[0-9]+")
          ? newer(json.get("version").at(), version)
          : new Refusal(
              json.at(),
              "this file of jog's is damaged: it has no `\"version\": 1`",
              "Mend it, or remove it to start afresh.");
    }
    return json;
  }

  static Refusal newer(Location at, String version) {
    return new Refusal(
        at,
        "a newer jog wrote this file (format " + version + ", not " + VERSION + ")",
        "Upgrade jog.");
  }

  /** Sets the value under a path of keys, or removes it for null. Other keys stay as they are. */
  void put(List<String> path, @Nullable Object value) {
    change(json -> JsonText.with(json, path, value));
  }

  void change(Function<Node, Map<String, Object>> change) {
    Path file = home.requireFile(host, name);
    SafeFiles.locked(
        file,
        () -> {
          Map<String, Object> json = new LinkedHashMap<>(Map.of("version", VERSION));
          json.putAll(change.apply(read()));
          keepComments(file);
          SafeFiles.replace(file, JsonText.pretty(json));
        });
  }

  /** Rewriting drops comments, so a file that has them is copied first. */
  private void keepComments(Path file) throws IOException {
    if (host.isFile(file)) {
      try {
        Json.parse(host.read(file), file, false);
      } catch (Refusal commented) {
        SafeFiles.replace(file.resolveSibling(name + ".bak"), host.bytes(file), true);
      }
    }
  }
}
