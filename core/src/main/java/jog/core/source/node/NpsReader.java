package jog.core.source.node;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.data.Json;
import jog.core.data.JsonText;
import jog.core.data.Node;
import jog.core.data.Yaml;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.source.Reader;
import jog.core.task.About;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Reads the scripts of nps, p-s and nps-plus. */
public final class NpsReader implements Reader {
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
      return Walk.name(config).matches(".*\\.ya?ml");
    }
  }

  @Override
  public Source source() {
    return Source.NPS;
  }

  @Override
  public List<String> fileNames() {
    List<String> names = new ArrayList<>(List.of(".npsrc", ".npsrc.json"));
    names.addAll(CONFIGS);
    return names;
  }

  @Override
  public List<Path> code(Host host, Path file) {
    Setup setup = setup(host, file);
    return setup.isYaml()
        ? List.of()
        : Stream.of(file, setup.config, host.resolve(Walk.parent(file), setup.preload))
            .filter(host::isFile)
            .distinct()
            .toList();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Setup setup = setup(host, file);
    Node config =
        setup.isYaml()
            ? Yaml.parse(host.read(setup.config), setup.config)
            : NodeTask.list(host, "nps", setup.config, List.of(setup.preload));
    if (!(config.get("scripts") instanceof Node.Mapping)) {
      throw new Refusal(
          Location.of(setup.config),
          "it has no `scripts`",
          "Put the scripts in an object of that name.");
    }
    Node options = config.get("options");
    Scripts scripts =
        new Scripts(
            setup,
            Walk.parent(file),
            options.text("silent").equals("true")
                || options.text("logLevel").matches("error|warn|disable"),
            new LinkedHashMap<>(),
            new HashMap<>());
    config
        .get("scripts")
        .fields()
        .forEach(field -> scripts.add(field, List.of(field.key()), field.key(), About.NOTHING));
    return new TaskFile(
        Source.NPS,
        file,
        About.NOTHING,
        List.copyOf(scripts.tasks.values()),
        scripts.submenus,
        List.of());
  }

  private static Setup setup(Host host, Path file) {
    Path folder = Walk.parent(file);
    boolean settings = Walk.name(file).startsWith(".npsrc");
    Node json =
        settings ? Json.parse(host.read(file), file, true) : new Node.Nothing(Location.of(file));
    Path config =
        !settings
            ? file
            : json.get("config")
                .text()
                .map(written -> host.resolve(folder, written))
                .or(() -> CONFIGS.stream().map(folder::resolve).filter(host::isFile).findFirst())
                .orElseThrow(
                    () ->
                        new Refusal(
                            Location.of(file),
                            "it names no `config`, and there is no package-scripts file beside it",
                            ""));
    String preload = host.filled(REQUIRE).orElse(json.text("require"));
    return new Setup(
        config, preload.startsWith(".") ? host.resolve(folder, preload).toString() : preload);
  }

  private record Scripts(
      Setup setup,
      Path folder,
      boolean silent,
      Map<String, Task> tasks,
      Map<String, About> submenus) {
    /** An object's {@code script} or {@code default} goes by the object's own name. */
    void add(Node.Field field, List<String> keys, String name, About outer) {
      Node node = field.value();
      About about =
          new About(
              node.get("description").text().orElse(outer.description()),
              "",
              List.of(),
              node.text("hiddenFromHelp").equals("true")
                  ? About.Presence.HIDDEN
                  : outer.presence());
      if (node instanceof Node.Mapping && !node.has("$function")) {
        submenus.putIfAbsent(name, about);
        for (Node.Field inner : node.fields()) {
          boolean own = inner.key().equals("script") || inner.key().equals(DEFAULT);
          if (own || !inner.key().matches("description|hiddenFromHelp")) {
            add(
                inner,
                Stream.concat(keys.stream(), Stream.of(inner.key())).toList(),
                own ? name : name + ":" + inner.key(),
                own ? about : About.NOTHING);
          }
        }
      } else if (node.has("$function")
          || (!node.text().orElse("").isBlank() && node.text().orElse("").indexOf('\0') < 0)) {
        List<String> helper =
            List.of(
                "nps",
                setup.config.toString(),
                setup.preload,
                JsonText.compact(keys),
                name.replace(':', '.'));
        tasks.putIfAbsent(
            name,
            new Task(
                name,
                Source.NPS,
                setup.isYaml() ? field.at() : Location.of(setup.config),
                about,
                new NodeTask(name, node.text().orElse("").strip(), folder, helper, silent)));
      }
    }
  }
}
