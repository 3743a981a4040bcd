package jog.core.source.nps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.node.NodeRecipe;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of nps, p-s and nps-plus. */
public final class NpsReader implements SourceReader {
  /** A module to load first, from the command line. */
  public static final String REQUIRE = "JOG_NPS_REQUIRE";

  private static final List<String> CONFIGS =
      List.of(
          "package-scripts.js",
          "package-scripts.cjs",
          "package-scripts.yml",
          "package-scripts.yaml");
  private static final String DEFAULT = "default";

  /**
   * @param preload a module to require first, or empty
   */
  private record Setup(Path config, String preload) {
    boolean isYaml() {
      return FilePaths.name(config).matches(".*\\.ya?ml");
    }
  }

  @Override
  public SourceKind kind() {
    return SourceKind.NPS;
  }

  @Override
  public List<String> fileNames() {
    List<String> names = new ArrayList<>(List.of(".npsrc", ".npsrc.json"));
    names.addAll(CONFIGS);
    return names;
  }

  @Override
  public List<Path> codeFiles(Host host, Path file) {
    Setup setup = setup(host, file);
    return setup.isYaml()
        ? List.of()
        : Stream.of(file, setup.config, host.resolve(FilePaths.parent(file), setup.preload))
            .filter(host::isFile)
            .distinct()
            .toList();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Setup setup = setup(host, file);
    Node config =
        setup.isYaml()
            ? YamlReader.parse(host.readText(setup.config), setup.config)
            : NodeRecipe.list(host, "nps", setup.config, List.of(setup.preload));
    if (!(config.get("scripts") instanceof Node.Mapping)) {
      throw new RefusalException(
          Location.of(setup.config),
          "it has no `scripts`",
          "Put the scripts in an object of that name.");
    }
    Node options = config.get("options");
    Scripts scripts =
        new Scripts(
            setup,
            FilePaths.parent(file),
            options.text("silent").equals("true")
                || options.text("logLevel").matches("error|warn|disable"),
            new LinkedHashMap<>(),
            new HashMap<>());
    config
        .get("scripts")
        .fields()
        .forEach(field -> scripts.add(field, List.of(field.key()), field.key(), Metadata.EMPTY));
    return new TaskFile(
        SourceKind.NPS,
        file,
        Metadata.EMPTY,
        List.copyOf(scripts.tasks.values()),
        scripts.submenus,
        List.of());
  }

  private static Setup setup(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    boolean settings = FilePaths.name(file).startsWith(".npsrc");
    Node json =
        settings
            ? JsonReader.parse(host.readText(file), file, true)
            : new Node.Empty(Location.of(file));
    Path config =
        !settings
            ? file
            : json.get("config")
                .text()
                .map(written -> host.resolve(folder, written))
                .or(() -> CONFIGS.stream().map(folder::resolve).filter(host::isFile).findFirst())
                .orElseThrow(
                    () ->
                        new RefusalException(
                            Location.of(file),
                            "it names no `config`, and there is no package-scripts file beside it",
                            ""));
    String preload = host.nonEmptyEnv(REQUIRE).orElse(json.text("require"));
    return new Setup(
        config, preload.startsWith(".") ? host.resolve(folder, preload).toString() : preload);
  }

  private record Scripts(
      Setup setup,
      Path folder,
      boolean silent,
      Map<String, Task> tasks,
      Map<String, Metadata> submenus) {
    /** An object's {@code script} or {@code default} goes by the object's own name. */
    void add(Node.Field field, List<String> keys, String name, Metadata outer) {
      Node node = field.value();
      Metadata metadata =
          new Metadata(
              node.get("description").text().orElse(outer.description()),
              "",
              List.of(),
              node.text("hiddenFromHelp").equals("true")
                  ? Metadata.Visibility.HIDDEN
                  : outer.visibility());
      if (node instanceof Node.Mapping && !node.has("$function")) {
        submenus.putIfAbsent(name, metadata);
        for (Node.Field inner : node.fields()) {
          boolean own = inner.key().equals("script") || inner.key().equals(DEFAULT);
          if (own || !inner.key().matches("description|hiddenFromHelp")) {
            add(
                inner,
                Stream.concat(keys.stream(), Stream.of(inner.key())).toList(),
                own ? name : name + ":" + inner.key(),
                own ? metadata : Metadata.EMPTY);
          }
        }
      } else if (node.has("$function")
          || (!node.text().orElse("").isBlank() && node.text().orElse("").indexOf('\0') < 0)) {
        List<String> helper =
            List.of(
                "nps",
                setup.config.toString(),
                setup.preload,
                JsonWriter.compact(keys),
                name.replace(':', '.'));
        tasks.putIfAbsent(
            name,
            new Task(
                name,
                SourceKind.NPS,
                setup.isYaml() ? field.location() : Location.of(setup.config),
                metadata,
                new NodeRecipe(name, node.text().orElse("").strip(), folder, helper, silent)));
      }
    }
  }
}
