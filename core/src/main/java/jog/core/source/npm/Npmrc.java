package jog.core.source.npm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;

/**
 * npm's settings. In order of precedence they come from the environment, and from the project's,
 * the user's, the global and npm's built-in {@code npmrc}.
 */
final class Npmrc {
  private static final String VARIABLE_PREFIX = "npm_config_";

  /** The settings that npm keeps from scripts, most of them because they are deprecated. */
  private static final Set<String> UNEXPORTED_KEYS =
      Set.of(
          "also",
          "cache-max",
          "cache-min",
          "dev",
          "global-style",
          "if-present",
          "include-workspace-root",
          "legacy-bundling",
          "min-release-age",
          "min-release-age-exclude",
          "only",
          "optional",
          "production",
          "shrinkwrap",
          "workspace",
          "workspaces");

  private static final Set<String> PATH_KEYS =
      Set.of(
          "cache",
          "cafile",
          "globalconfig",
          "init-module",
          "logs-dir",
          "node-gyp",
          "prefix",
          "provenance-file",
          "userconfig");

  private final Host host;
  private final Path localPrefix;
  private final Map<String, String> fileSettings = new LinkedHashMap<>();

  private Npmrc(Host host, Path localPrefix) {
    this.host = host;
    this.localPrefix = localPrefix;
  }

  static Npmrc read(Host host, Path packageFolder) {
    Path localPrefix = findLocalPrefix(host, packageFolder);
    return read(host, localPrefix, List.of(localPrefix));
  }

  /**
   * Reads the settings with other project files than npm's.
   *
   * @param projectFolders those whose {@code .npmrc} counts, highest precedence first
   */
  static Npmrc read(Host host, Path localPrefix, List<Path> projectFolders) {
    Npmrc npmrc = new Npmrc(host, localPrefix);
    for (Path folder : projectFolders) {
      npmrc.addBelow(folder.resolve(".npmrc"));
    }
    npmrc.userFile().ifPresent(npmrc::addBelow);
    Optional<Path> npm = NodeInstallation.npmFolder(host);
    Map<String, String> builtIn =
        npm.isPresent() ? IniFile.read(host, npm.get().resolve("npmrc")) : Map.of();
    npmrc.globalFile(builtIn).ifPresent(npmrc::addBelow);
    builtIn.forEach(npmrc.fileSettings::putIfAbsent);
    return npmrc;
  }

  /** The root of the workspace that the package is a member of, or else its own folder. */
  static Path findLocalPrefix(Host host, Path packageFolder) {
    return Workspace.findEnclosing(host, packageFolder)
        .filter(workspace -> workspace.contains(host, packageFolder))
        .map(Workspace::root)
        .orElse(packageFolder);
  }

  private void addBelow(Path file) {
    IniFile.read(host, file).forEach(fileSettings::putIfAbsent);
  }

  private Optional<Path> userFile() {
    Optional<Path> configured = get("userconfig").map(host::resolve);
    return configured.isPresent() ? configured : host.home().map(home -> home.resolve(".npmrc"));
  }

  private Optional<Path> globalFile(Map<String, String> builtIn) {
    Optional<Path> configured = path("globalconfig", builtIn);
    if (configured.isPresent()) {
      return configured;
    }
    Optional<Path> prefix = path("prefix", builtIn);
    return (prefix.isPresent() ? prefix : NodeInstallation.prefix(host))
        .map(folder -> folder.resolve("etc/npmrc"));
  }

  private Optional<Path> path(String key, Map<String, String> builtIn) {
    String value = get(key).orElse(SettingValues.expand(host, builtIn.getOrDefault(key, "")));
    return value.isEmpty() ? Optional.empty() : Optional.of(host.resolve(value));
  }

  Path localPrefix() {
    return localPrefix;
  }

  /** The settings of all files, unexpanded. */
  Map<String, String> fileSettings() {
    return fileSettings;
  }

  /** A setting's value. An empty value and {@code null} count as unset. */
  Optional<String> get(String key) {
    Optional<String> inherited = fromEnvironment(key);
    String value =
        inherited.isPresent()
            ? inherited.get()
            : SettingValues.expand(host, fileSettings.getOrDefault(key, ""));
    return value.isEmpty() || value.equals("null") ? Optional.empty() : Optional.of(value);
  }

  /** Whether a switch is on. In a file, an empty value turns it on. */
  boolean isOn(String key) {
    Optional<String> value = get(key);
    return value.isPresent() ? SettingValues.isOn(value.get()) : "".equals(fileSettings.get(key));
  }

  /** Whether devDependencies are omitted, for which npm sets {@code NODE_ENV}. */
  boolean omitsDev() {
    boolean omitted =
        hasItem("omit", "dev") || isOn("production") || get("only").orElse("").startsWith("prod");
    return omitted
        && !hasItem("include", "dev")
        && !isOn("dev")
        && !get("also").orElse("").startsWith("dev")
        && !get("production").orElse("").equals("false");
  }

  private boolean hasItem(String key, String item) {
    return IniFile.items(get(key).orElse("")).contains(item);
  }

  /** The files' settings as {@code npm_config_*} variables, without credentials and scopes. */
  Map<String, String> exportedVariables() {
    Map<String, String> variables = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : fileSettings.entrySet()) {
      String key = setting.getKey();
      String name = VARIABLE_PREFIX + key.replace('-', '_').toLowerCase(Locale.ROOT);
      if (PosixQuoting.isExportable(name)
          && !SettingValues.isCredential(key)
          && !UNEXPORTED_KEYS.contains(key)
          && fromEnvironment(key).isEmpty()) {
        String value =
            SettingValues.exported(SettingValues.expand(host, setting.getValue().stripTrailing()));
        boolean isPath = PATH_KEYS.contains(key) && !value.isEmpty();
        variables.put(name, isPath ? host.resolve(value).toString() : value);
      }
    }
    return variables;
  }

  private Optional<String> fromEnvironment(String key) {
    return SettingValues.fromEnvironment(host, VARIABLE_PREFIX, key);
  }
}
