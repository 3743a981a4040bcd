package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import org.jspecify.annotations.Nullable;

/**
 * pnpm's settings. Up to version 10 they come from {@code pnpm-workspace.yaml}, then from where npm
 * has them, then from pnpm's global {@code rc}. From 11 on they come from {@code pnpm_config_*},
 * that YAML file and the global {@code config.yaml}.
 */
final class PnpmSettings {
  private final Host host;
  private final Optional<Path> workspaceRoot;
  private final Map<String, Node> fromYaml = new LinkedHashMap<>();
  private final Optional<Npmrc> npmrc;
  private Optional<DelegationReason> unreadableReason = Optional.empty();
  private Optional<PnpmYamlExport> yamlExport = Optional.empty();
  private @Nullable Map<String, String> globalRc;

  PnpmSettings(Host host, Path packageFolder, int major) {
    this.host = host;
    this.workspaceRoot = findWorkspaceRoot(host, packageFolder);
    if (major >= 11) {
      npmrc = Optional.empty();
      globalFile("config.yaml").filter(host::isFile).ifPresent(this::addYaml);
    } else {
      List<Path> folders = List.of(packageFolder, workspaceRoot.orElse(packageFolder));
      npmrc = Optional.of(Npmrc.read(host, packageFolder, folders));
    }
    if (major >= 10 && workspaceRoot.isPresent()) {
      addYaml(workspaceRoot.get().resolve(PackageManagerSigns.PNPM_WORKSPACE));
    }
  }

  /** pnpm takes the nearest such file, whether or not the package is a member. */
  private static Optional<Path> findWorkspaceRoot(Host host, Path folder) {
    Path file = folder.resolve(PackageManagerSigns.PNPM_WORKSPACE);
    Path parent = folder.getParent();
    if (host.isFile(file) && !host.isForeignInSharedFolder(file)) {
      return Optional.of(folder);
    } else if (parent == null || host.isRepositoryRoot(folder)) {
      return Optional.empty();
    }
    return host.memo()
        .computeIfAbsent("pnpm root " + parent, () -> findWorkspaceRoot(host, parent));
  }

  private Optional<Path> globalFile(String name) {
    Optional<String> configHome = host.nonEmptyEnv("XDG_CONFIG_HOME");
    if (configHome.isPresent()) {
      return Optional.of(host.resolve(configHome.get()).resolve("pnpm").resolve(name));
    }
    String folder =
        switch (host.os()) {
          case MACOS -> "Library/Preferences/pnpm";
          case WINDOWS -> "AppData/Local/pnpm/config";
          case LINUX, OTHER -> ".config/pnpm";
        };
    return host.home().map(home -> home.resolve(folder).resolve(name));
  }

  private void addYaml(Path file) {
    Optional<Node> yaml = YamlSettingsFile.read(host, file);
    if (yaml.isEmpty()) {
      unreadableReason = YamlSettingsFile.unreadableReason(file);
      return;
    } else if (npmrc.isPresent()) {
      yamlExport = Optional.of(PnpmYamlExport.of(host, FilePaths.parent(file), yaml.get()));
    }
    for (Node.Field field : yaml.get().fields()) {
      // pnpm knows these keys in camel case only.
      if (field.key().indexOf('-') < 0) {
        fromYaml.put(toKebabCase(field.key()), field.value());
      }
    }
  }

  static String toKebabCase(String key) {
    StringBuilder kebab = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      kebab.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
    }
    return kebab.toString();
  }

  /** Present if a file could not be read. */
  Optional<DelegationReason> unreadableReason() {
    return unreadableReason;
  }

  Optional<Path> workspaceRoot() {
    return workspaceRoot;
  }

  /** The file or variable to name as a setting's origin. */
  String originOf(String key) {
    if (fromYaml.containsKey(key)) {
      return PackageManagerSigns.PNPM_WORKSPACE;
    }
    return npmrc.isPresent() ? ".npmrc" : "pnpm_config";
  }

  Optional<String> get(String key) {
    if (npmrc.isEmpty()) {
      Optional<String> inherited = SettingValues.fromEnvironment(host, "pnpm_config_", key);
      return inherited.isPresent() ? inherited : getFromYaml(key);
    } else if (fromYaml.containsKey(key)) {
      return getFromYaml(key);
    }
    Optional<String> value = npmrc.get().get(key);
    return value.isPresent() ? value : clean(globalRc().getOrDefault(key, ""));
  }

  private Optional<String> getFromYaml(String key) {
    Node node = fromYaml.get(key);
    return clean(node == null ? "" : textOf(node));
  }

  /** YAML has several spellings of its constants. */
  private static String textOf(Node node) {
    String text = node.text().orElse("");
    return switch (text) {
      case "True", "TRUE" -> "true";
      case "False", "FALSE" -> "false";
      case "~", "Null", "NULL" -> "null";
      default -> text;
    };
  }

  private Optional<String> clean(String value) {
    return value.isEmpty() || value.equals("null")
        ? Optional.empty()
        : Optional.of(SettingValues.expand(host, value));
  }

  private Map<String, String> globalRc() {
    if (globalRc == null) {
      Optional<Path> file = globalFile("rc");
      globalRc = file.isPresent() ? IniFile.read(host, file.get()) : Map.of();
    }
    return globalRc;
  }

  boolean isOn(String key, boolean byDefault) {
    Optional<String> value = get(key);
    return value.isPresent() ? SettingValues.isOn(value.get()) : byDefault;
  }

  boolean hasEntries(String key) {
    Node node = fromYaml.get(key);
    return node != null && !node.fields().isEmpty();
  }

  List<String> list(String key) {
    Node node = fromYaml.get(key);
    return node != null ? node.texts() : IniFile.items(get(key).orElse(""));
  }

  /** The settings as {@code npm_config_*} variables, which pnpm 11 no longer sets. */
  Map<String, String> exportedVariables(String packageName) {
    if (npmrc.isEmpty()) {
      return Map.of();
    }
    Map<String, String> settings = new LinkedHashMap<>(globalRc());
    settings.putAll(npmrc.get().fileSettings());
    Map<String, String> variables = SettingValues.toVariables(host, settings, packageName);
    if (yamlExport.isPresent()) {
      // These outrank an inherited variable.
      for (Map.Entry<String, String> setting : yamlExport.get().settings().entrySet()) {
        if (!SettingValues.isCredential(setting.getKey())) {
          variables.put(
              "npm_config_" + PackageFields.toVariableName(setting.getKey()), setting.getValue());
        }
      }
    }
    return variables;
  }

  /** Present if jog is not sure of a variable's value. */
  Optional<DelegationReason> unknownValueReason() {
    Optional<String> value =
        yamlExport.isPresent() ? yamlExport.get().unknownValue() : Optional.empty();
    return value.isPresent()
        ? DelegationReason.preferred(
            "it converts `" + value.get() + "` in " + PackageManagerSigns.PNPM_WORKSPACE)
        : Optional.empty();
  }
}
