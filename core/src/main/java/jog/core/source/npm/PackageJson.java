package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** A {@code package.json}. */
public record PackageJson(Path file, Node json) {
  public static PackageJson read(Host host, Path file) {
    return host.memo().computeIfAbsent("manifest " + file, () -> parse(host, file));
  }

  private static PackageJson parse(Host host, Path file) {
    // Strict, as npm is: a file that only jog can read would surprise later.
    Node json = JsonReader.parse(host.readText(file), file, false);
    if (json instanceof Node.Empty) {
      throw new RefusalException(
          json.location(), "the file is empty", "Write `{}` in it, or remove it.");
    } else if (!(json instanceof Node.Mapping)) {
      throw new RefusalException(
          json.location(), "the top level is not an object", "It must start with `{`.");
    }
    return new PackageJson(file, json);
  }

  public Path folder() {
    return FilePaths.parent(file);
  }

  /** A script's body. One that is not a string counts as missing, as with npm. */
  public Optional<String> script(String name) {
    return json.get("scripts").get(name) instanceof Node.Scalar text && text.isString()
        ? Optional.of(text.value())
        : Optional.empty();
  }

  /** As if the file had these scripts too. */
  public PackageJson withScripts(Map<String, Node.Field> more) {
    Map<String, Node.Field> scripts = new LinkedHashMap<>();
    json.get("scripts").fields().forEach(field -> scripts.put(field.key(), field));
    scripts.putAll(more);
    Map<String, Node.Field> all = new LinkedHashMap<>(((Node.Mapping) json).byKey());
    all.put(
        "scripts",
        new Node.Field(
            "scripts", new Node.Mapping(scripts, List.of(), json.location()), json.location()));
    return new PackageJson(file, new Node.Mapping(all, List.of(), json.location()));
  }
}
