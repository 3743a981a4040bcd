package jog.app.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.data.JsonWriter;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.npm.PackageJson;
import jog.core.store.AtomicFiles;
import jog.core.task.SourceKind;
import jog.core.workflow.Outcome;

/** {@code nps init}: moves the scripts of package.json into a package-scripts file. */
record NpsInit(DialectContext dialect, String type) implements ToolSpecificCommand {
  /** npm runs these by itself, so they stay where it looks. */
  private static final String LIFECYCLE =
      "(pre|post)?(install|publish|pack|version|uninstall|prepare)|prepublishOnly";

  @Override
  public Outcome execute(CommandContext context) {
    if (!type.matches("js|yml")) {
      throw new RefusalException("`--type` takes js or yml", "");
    }
    Host host = dialect.host();
    PackageJson packageJson =
        PackageJson.read(host, dialect.project(SourceKind.NPM).tree().files().get(0).path());
    Path file = packageJson.folder().resolve("package-scripts." + type);
    if (host.exists(file)) {
      throw new RefusalException(
          Location.of(file), "this file is there already", "jog never overwrites it.");
    }
    Map<String, String> old = packageJson.json().get("scripts").textsByKey();
    Map<String, Object> kept = new LinkedHashMap<>(Map.of("start", "nps"));
    Map<String, String> moved = new LinkedHashMap<>();
    old.forEach(
        (name, body) -> {
          if (name.matches(LIFECYCLE)) {
            kept.put(name, body);
          } else {
            String own = body.replaceAll("\\bnpm run(?:-script)? (?=\\w)", "nps ");
            moved.put(
                name.equals("start") ? "default" : name,
                (old.containsKey("pre" + name) ? "nps pre" + name + " && " : "")
                    + own
                    + (old.containsKey("post" + name) ? " && nps post" + name : ""));
          }
        });
    if (old.containsKey("test")) {
      kept.put("test", "nps test");
    }
    Map<String, Object> scripts = nested(moved);
    try {
      AtomicFiles.writeProjectFile(
          file,
          (type.equals("js")
                  ? "module.exports = " + JsonWriter.indented(Map.of("scripts", scripts), 2) + ";\n"
                  : yaml(Map.of("scripts", scripts), ""))
              .getBytes(UTF_8));
      AtomicFiles.writeProjectFile(
          packageJson.file(),
          JsonWriter.pretty(JsonWriter.withValue(packageJson.json(), List.of("scripts"), kept))
              .getBytes(UTF_8));
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.WRITE, file, e);
    }
    context.app().printNotice("Moved the scripts to " + host.displayPath(file));
    return Outcome.SUCCESS;
  }

  /** {@code a} and {@code a:b} become an object with {@code default} and {@code b}. */
  private static Map<String, Object> nested(Map<String, String> flat) {
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    flat.forEach(
        (name, body) -> {
          String[] parts = name.split(":", 2);
          groups
              .computeIfAbsent(parts[0], unused -> new LinkedHashMap<>())
              .put(parts.length > 1 ? parts[1] : "default", body);
        });
    Map<String, Object> tree = new LinkedHashMap<>();
    groups.forEach(
        (name, group) ->
            tree.put(
                name,
                group.keySet().equals(Set.of("default"))
                    ? group.getOrDefault("default", "")
                    : nested(group)));
    return tree;
  }

  private static String yaml(Map<?, ?> map, String indent) {
    StringBuilder text = new StringBuilder();
    map.forEach(
        (key, value) ->
            text.append(indent)
                .append(key.toString().matches("[A-Za-z][\\w-]*") ? key : JsonWriter.compact(key))
                .append(
                    value instanceof Map<?, ?> inner
                        ? ":\n" + yaml(inner, indent + "  ")
                        : ": " + JsonWriter.compact(value) + "\n"));
    return text.toString();
  }
}
