package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Json;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Refusal;

/** A {@code package.json}. */
public record Manifest(Path file, Node json) {
  public static Manifest read(Host host, Path file) {
    return host.memo().of("manifest " + file, () -> parse(host, file));
  }

  private static Manifest parse(Host host, Path file) {
    // Strict, as npm is: a file that only jog can read would surprise later.
    Node json = Json.parse(host.read(file), file, false);
    if (json instanceof Node.Nothing) {
      throw new Refusal(json.at(), "the file is empty", "Write `{}` in it, or remove it.");
    } else if (!(json instanceof Node.Mapping)) {
      throw new Refusal(json.at(), "the top level is not an object", "It must start with `{`.");
    }
    return new Manifest(file, json);
  }

  public Path folder() {
    return Walk.parent(file);
  }

  /** A script's body. One that is not a string counts as missing, as with npm. */
  public Optional<String> script(String name) {
    return json.get("scripts").get(name) instanceof Node.Text text && text.isString()
        ? Optional.of(text.value())
        : Optional.empty();
  }

  /** As if the file had these scripts too. */
  public Manifest withScripts(Map<String, Node.Field> more) {
    Map<String, Node.Field> scripts = new LinkedHashMap<>();
    json.get("scripts").fields().forEach(field -> scripts.put(field.key(), field));
    scripts.putAll(more);
    Map<String, Node.Field> all = new LinkedHashMap<>(((Node.Mapping) json).byKey());
    all.put(
        "scripts",
        new Node.Field("scripts", new Node.Mapping(scripts, List.of(), json.at()), json.at()));
    return new Manifest(file, new Node.Mapping(all, List.of(), json.at()));
  }
}
