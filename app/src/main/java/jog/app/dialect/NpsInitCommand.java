package jog.app.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
record NpsInitCommand(DialectContext dialect, FileType type) implements ToolSpecificCommand {
  /** npm runs these by itself, so they stay in package.json. */
  private static final String LIFECYCLE_SCRIPTS =
      "(pre|post)?(install|publish|pack|version|uninstall|prepare)|prepublishOnly";

  private static final String DEFAULT_SCRIPT = "default";

  /** The values of {@code --type}. */
  enum FileType {
    JS,
    YML;

    static FileType fromExtension(String extension) {
      return switch (extension) {
        case "js" -> JS;
        case "yml" -> YML;
        default -> throw new RefusalException(new DialectProblem.InvalidNpsFileType());
      };
    }

    String fileName() {
      return "package-scripts." + name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Outcome execute(CommandContext context) {
    Host host = dialect.host();
    PackageJson packageJson =
        PackageJson.read(host, dialect.loadProject(SourceKind.NPM).tree().files().get(0).path());
    Path file = packageJson.folder().resolve(type.fileName());
    if (host.exists(file)) {
      throw new RefusalException(Location.of(file), new CommonProblem.FileExists());
    }
    Map<String, String> scripts = packageJson.json().get("scripts").textsByKey();
    String newPackageJson =
        JsonWriter.pretty(
            JsonWriter.withValue(
                packageJson.json(), List.of("scripts"), remainingScripts(scripts)));
    try {
      AtomicFiles.writeProjectFile(file, render(nest(movedScripts(scripts))).getBytes(UTF_8));
      AtomicFiles.writeProjectFile(packageJson.file(), newPackageJson.getBytes(UTF_8));
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.WRITE, file, e);
    }
    context.app().printNotice("Moved the scripts to " + host.displayPath(file));
    return Outcome.SUCCESS;
  }

  private static Map<String, String> remainingScripts(Map<String, String> scripts) {
    Map<String, String> remaining = new LinkedHashMap<>();
    remaining.put("start", "nps");
    scripts.forEach(
        (name, command) -> {
          if (name.matches(LIFECYCLE_SCRIPTS)) {
            remaining.put(name, command);
          }
        });
    if (scripts.containsKey("test")) {
      remaining.put("test", "nps test");
    }
    return remaining;
  }

  private static Map<String, String> movedScripts(Map<String, String> scripts) {
    Map<String, String> moved = new LinkedHashMap<>();
    scripts.forEach(
        (name, command) -> {
          if (!name.matches(LIFECYCLE_SCRIPTS)) {
            // nps has no hooks, so the script calls them.
            String before = scripts.containsKey("pre" + name) ? "nps pre" + name + " && " : "";
            String after = scripts.containsKey("post" + name) ? " && nps post" + name : "";
            String converted = command.replaceAll("\\bnpm run(?:-script)? (?=\\w)", "nps ");
            moved.put(name.equals("start") ? DEFAULT_SCRIPT : name, before + converted + after);
          }
        });
    return moved;
  }

  /** Turns {@code a} and {@code a:b} into an object with {@code default} and {@code b}. */
  private static Map<String, Object> nest(Map<String, String> scripts) {
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    scripts.forEach(
        (name, command) -> {
          String[] parts = name.split(":", 2);
          groups
              .computeIfAbsent(parts[0], unused -> new LinkedHashMap<>())
              .put(parts.length > 1 ? parts[1] : DEFAULT_SCRIPT, command);
        });
    Map<String, Object> tree = new LinkedHashMap<>();
    groups.forEach(
        (name, group) -> {
          String ownCommand = group.get(DEFAULT_SCRIPT);
          tree.put(name, ownCommand != null && group.size() == 1 ? ownCommand : nest(group));
        });
    return tree;
  }

  private String render(Map<String, Object> scripts) {
    Map<String, Object> config = Map.of("scripts", scripts);
    return switch (type) {
      case JS -> "module.exports = " + JsonWriter.indented(config, 2) + ";\n";
      case YML -> toYaml(config, "");
    };
  }

  private static String toYaml(Map<?, ?> map, String indent) {
    StringBuilder yaml = new StringBuilder();
    map.forEach(
        (key, value) -> {
          yaml.append(indent)
              .append(key.toString().matches("[A-Za-z][\\w-]*") ? key : JsonWriter.compact(key));
          if (value instanceof Map<?, ?> group) {
            yaml.append(":\n").append(toYaml(group, indent + "  "));
          } else {
            yaml.append(": ").append(JsonWriter.compact(value)).append('\n');
          }
        });
    return yaml.toString();
  }
}
