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
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** A parsed {@code package.json}. */
public record PackageJson(Path file, Node json) {
  static final String FILE_NAME = "package.json";

  /** Reads the file, at most once for each load of a project. */
  public static PackageJson read(Host host, Path file) {
    return host.memo().computeIfAbsent("manifest " + file, () -> parse(host, file));
  }

  private static PackageJson parse(Host host, Path file) {
    // Strict JSON: a file that jog accepted and npm did not would fail later, in another tool.
    Node json = JsonReader.parse(host.readText(file), file, false);
    if (json instanceof Node.Empty) {
      throw new RefusalException(json.location(), new PackageJsonProblem.EmptyPackageJson());
    }
    if (!(json instanceof Node.Mapping)) {
      throw new RefusalException(json.location(), new CommonProblem.TopLevelNotAnObject());
    }
    return new PackageJson(file, json);
  }

  public Path folder() {
    return FilePaths.parent(file);
  }

  Node scripts() {
    return json.get("scripts");
  }

  /** A script's body. As in npm, a value that is not a string counts as missing. */
  public Optional<String> script(String name) {
    return scripts().get(name) instanceof Node.Scalar scalar && scalar.isString()
        ? Optional.of(scalar.value())
        : Optional.empty();
  }

  boolean hasScript(String name) {
    return script(name).isPresent();
  }

  Location scriptLocation(String name) {
    return scripts().get(name).location();
  }

  /** Whether there is a {@code server.js}, which npm runs when {@code start} is not declared. */
  boolean hasDefaultStart(Host host) {
    return host.isFile(folder().resolve("server.js"));
  }

  /** A copy in which these scripts are added, or replace those of the same name. */
  public PackageJson withScripts(Map<String, Node.Field> overrides) {
    Map<String, Node.Field> scripts = new LinkedHashMap<>();
    for (Node.Field script : scripts().fields()) {
      scripts.put(script.key(), script);
    }
    scripts.putAll(overrides);

    Location location = json.location();
    Map<String, Node.Field> fields = new LinkedHashMap<>(((Node.Mapping) json).byKey());
    fields.put(
        "scripts",
        new Node.Field("scripts", new Node.Mapping(scripts, List.of(), location), location));
    return new PackageJson(file, new Node.Mapping(fields, List.of(), location));
  }
}
