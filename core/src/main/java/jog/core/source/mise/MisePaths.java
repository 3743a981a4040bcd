package jog.core.source.mise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;

/** Where mise looks for tasks in a project's folder. */
final class MisePaths {
  /** The config files without {@code .toml}. A later one overrides an earlier one. */
  private static final List<String> STEMS =
      List.of(
          ".config/mise/config",
          ".config/mise/mise",
          ".config/mise",
          ".mise/config",
          "mise/config",
          "mise",
          ".mise");

  private static final List<String> FRAGMENT_FOLDERS =
      List.of(".config/mise/conf.d", ".mise/conf.d");

  static final List<String> TASK_FOLDERS =
      List.of("mise-tasks", ".mise-tasks", ".mise/tasks", ".config/mise/tasks", "mise/tasks");

  static final String OVERRIDE_VARIABLE = "MISE_OVERRIDE_CONFIG_FILENAMES";

  /** Any of these shows that mise is used. The first that exists stands for them all. */
  static final List<String> MARKERS = markers();

  private MisePaths() {}

  private static List<String> markers() {
    List<String> names = new ArrayList<>(List.of("mise.toml"));
    for (int i = STEMS.size() - 1; i >= 0; i--) {
      if (!STEMS.get(i).equals("mise")) {
        names.add(STEMS.get(i) + ".toml");
      }
    }
    names.addAll(withSuffix(".local.toml"));
    names.addAll(TASK_FOLDERS);
    names.addAll(FRAGMENT_FOLDERS);
    return List.copyOf(names);
  }

  private static List<String> withSuffix(String suffix) {
    List<String> names = new ArrayList<>();
    for (String stem : STEMS) {
      names.add(stem + suffix);
    }
    return names;
  }

  /** The folder that a marker belongs to; empty for a file that mise would not find by itself. */
  static Optional<Path> rootOf(Path file) {
    return FilePaths.selfAndAncestors(FilePaths.parent(file)).stream()
        .filter(folder -> MARKERS.stream().anyMatch(name -> folder.resolve(name).equals(file)))
        .reduce((nearer, farther) -> farther);
  }

  /** The config files that exist. A later one overrides an earlier one. */
  static List<Path> configFiles(Host host, Path root) {
    List<Path> files = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Optional<String> override = host.nonEmptyEnv(OVERRIDE_VARIABLE);
    if (override.isPresent()) {
      names.addAll(List.of(override.get().split(":")));
    } else {
      FRAGMENT_FOLDERS.forEach(folder -> files.addAll(Glob.expand(host, root, folder + "/*.toml")));
      names.addAll(withSuffix(".toml"));
      names.addAll(withSuffix(".local.toml"));
    }
    for (String environment :
        host.nonEmptyEnv("MISE_ENV").stream()
            .flatMap(value -> Stream.of(value.split(",")))
            .toList()) {
      names.addAll(withSuffix("." + environment + ".toml"));
      names.addAll(withSuffix("." + environment + ".local.toml"));
    }
    names.forEach(name -> files.add(host.resolve(root, name)));
    return files.stream().filter(host::isFile).toList();
  }
}
