package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.JsonWriter;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * Yarn 1's settings: from the environment, then from each {@code .yarnrc}, then from npm's files.
 */
final class YarnClassicSettings {
  private static final String ENV_KEY = "env";

  private final Host host;
  private final Map<String, String> own = new LinkedHashMap<>();
  private final Map<String, String> fromNpm = new LinkedHashMap<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  YarnClassicSettings(Host host, Path packageFolder) {
    this.host = host;
    for (Path file : files(packageFolder, "yarnrc")) {
      parse(host.readText(file), file);
    }
    for (Path file : files(packageFolder, "npmrc")) {
      IniFile.read(host, file).forEach(fromNpm::putIfAbsent);
    }
  }

  /** In order of precedence. The user's file comes before those above the package. */
  private Set<Path> files(Path packageFolder, String name) {
    Set<Path> files = new LinkedHashSet<>(List.of(packageFolder.resolve("." + name)));
    host.home().ifPresent(home -> files.add(home.resolve("." + name)));
    NodeInstallation.prefix(host).ifPresent(prefix -> files.add(prefix.resolve("etc/" + name)));
    files.removeIf(file -> !host.isFile(file));
    for (Path folder : FilePaths.selfAndAncestors(packageFolder)) {
      Path file = folder.resolve("." + name);
      if (!files.contains(file) && host.isFile(file) && !host.isForeignInSharedFolder(file)) {
        files.add(file);
      }
    }
    return files;
  }

  /** Each line has a key and a value. Indented lines belong to the key above them. */
  private void parse(String text, Path file) {
    Map<String, String> settings = new LinkedHashMap<>();
    String parent = "";
    for (String rawLine : text.replace('\r', '\n').split("\n")) {
      String line = rawLine.strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      int keyEnd = endOfKey(line);
      String key = IniFile.unquote(line.substring(0, keyEnd), file);
      String rest = line.substring(keyEnd).strip();
      String value = valueOf(rest.startsWith(":") ? rest.substring(1).strip() : rest, file);
      if (!rawLine.startsWith(" ")) {
        parent = key;
        if (!rest.equals(":")) {
          settings.put(key, value);
        }
      } else if (parent.equals(ENV_KEY)) {
        variables.putIfAbsent(key, value);
      }
    }
    settings.forEach(own::putIfAbsent);
  }

  private static int endOfKey(String line) {
    if (line.startsWith("\"") && line.indexOf('"', 1) > 0) {
      return line.indexOf('"', 1) + 1;
    }
    int end = 0;
    while (end < line.length() && " \t:".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static String valueOf(String text, Path file) {
    int closingQuote = text.lastIndexOf('"');
    return IniFile.unquote(
        text.startsWith("\"") && closingQuote > 0 ? text.substring(0, closingQuote + 1) : text,
        file);
  }

  Optional<String> get(String key) {
    Optional<String> inherited =
        SettingValues.fromEnvironment(host, "npm_config_", key)
            .or(() -> SettingValues.fromEnvironment(host, "yarn_", key));
    if (inherited.isPresent()) {
      return inherited;
    }
    String value = own.get(key);
    String found =
        value != null ? value : SettingValues.expand(host, fromNpm.getOrDefault(key, ""));
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  /** The variables under the key {@code env}. */
  Map<String, String> variables() {
    return variables;
  }

  /** The flags that the files add to {@code yarn run}, without their dashes. */
  List<String> runFlags() {
    List<String> flags = new ArrayList<>();
    for (String key : own.keySet()) {
      if (key.startsWith("--run.") || key.startsWith("--*.")) {
        flags.add(key.substring(key.indexOf('.') + 1));
      } else if (key.startsWith("--") && key.indexOf('.') < 0) {
        flags.add(key.substring(2));
      }
    }
    return flags;
  }

  /** The settings as {@code npm_config_*} variables. */
  Map<String, String> exportedVariables(String packageName, Map<String, String> defaults) {
    Map<String, String> settings = new LinkedHashMap<>(fromNpm);
    settings.replaceAll(
        (key, value) -> IniFile.isList(value) ? JsonWriter.compact(IniFile.items(value)) : value);
    if (!variables.isEmpty()) {
      settings.put(ENV_KEY, JsonWriter.compact(variables));
    }
    settings.putAll(defaults);
    settings.putAll(own);
    for (String key : defaults.keySet()) {
      SettingValues.fromEnvironment(host, "yarn_", key)
          .ifPresent(value -> settings.put(key, value));
    }
    settings.remove("lastUpdateCheck");
    return SettingValues.toVariables(host, settings, packageName);
  }
}
