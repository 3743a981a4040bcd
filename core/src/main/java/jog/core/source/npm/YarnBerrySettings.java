package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** The settings of Yarn 2 and later: from the environment, then from each {@code .yarnrc.yml}. */
final class YarnBerrySettings {
  private final Host host;

  /** The files by their folder, nearest first. */
  private final Map<Path, Node> files = new LinkedHashMap<>();

  private Optional<DelegationReason> unreadableReason = Optional.empty();

  YarnBerrySettings(Host host, Path packageFolder) {
    this.host = host;
    String name = host.nonEmptyEnv("YARN_RC_FILENAME").orElse(".yarnrc.yml");
    Set<Path> folders = new LinkedHashSet<>();
    FilePaths.selfAndAncestors(packageFolder).forEach(folders::add);
    host.home().ifPresent(folders::add);
    for (Path folder : folders) {
      Path file = host.resolve(folder, name);
      if (host.isFile(file) && !host.isForeignInSharedFolder(file)) {
        Optional<Node> yaml = YamlSettingsFile.read(host, file);
        if (yaml.isPresent()) {
          files.put(folder, yaml.get());
        } else {
          unreadableReason = YamlSettingsFile.unreadableReason(file);
        }
      }
    }
  }

  /** Present if a file could not be read. */
  Optional<DelegationReason> unreadableReason() {
    return unreadableReason;
  }

  /** A setting's values; none if it is not set. */
  List<String> get(String key, String variable) {
    Optional<String> inherited = host.nonEmptyEnv(variable);
    if (inherited.isPresent()) {
      return List.of(inherited.get());
    }
    for (Node file : files.values()) {
      if (file.has(key)) {
        return file.get(key).texts();
      }
    }
    return List.of();
  }

  /** The copy of Yarn that the project keeps. */
  Optional<Path> yarnPath() {
    for (Map.Entry<Path, Node> file : files.entrySet()) {
      if (file.getValue().has("yarnPath")) {
        return Optional.of(host.resolve(file.getKey(), file.getValue().text("yarnPath")))
            .filter(host::isFile);
      }
    }
    return Optional.empty();
  }

  /** Whether a plugin is loaded that is not Yarn's own. Those leave scripts alone. */
  boolean hasThirdPartyPlugin() {
    for (Node file : files.values()) {
      if (file.get("plugins") instanceof Node.Sequence plugins) {
        for (Node plugin : plugins.items()) {
          if (!plugin.text("spec").startsWith("@yarnpkg/plugin-")) {
            return true;
          }
        }
      }
    }
    return host.hasNonEmptyEnv("YARN_PLUGINS");
  }
}
