package jog.core.source.npm;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.Host;

/** npm's settings: the environment's, else the project's {@code .npmrc}, else the user's. */
final class Npmrc {
  private final Host host;
  private final Map<String, String> fromFiles = new LinkedHashMap<>();

  private final Path folder;

  private Npmrc(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
  }

  /** The project's folder, or its workspace's. */
  Path folder() {
    return folder;
  }

  static Npmrc read(Host host, Path project) {
    Npmrc config =
        new Npmrc(
            host,
            Workspace.around(host, project)
                .filter(workspace -> workspace.holds(host, project))
                .map(Workspace::root)
                .orElse(project));
    config
        .inherited("userconfig")
        .map(host::resolve)
        .or(() -> host.home().map(home -> home.resolve(".npmrc")))
        .ifPresent(config::add);
    config.add(config.folder.resolve(".npmrc"));
    return config;
  }

  static String variableFor(String key) {
    return "npm_config_" + key.replace('-', '_').toLowerCase(Locale.ROOT);
  }

  Optional<String> get(String key) {
    return inherited(key)
        .or(() -> Optional.ofNullable(fromFiles.get(key)).map(this::expanded))
        .filter(value -> !value.isEmpty() && !value.equals("null"));
  }

  /** The files' settings as scripts see them. Credentials and scopes stay out. */
  Map<String, String> exported() {
    Map<String, String> variables = new LinkedHashMap<>();
    fromFiles.forEach(
        (key, value) -> {
          if (key.matches("[A-Za-z][\\w-]*")
              && !key.matches("if-present|workspaces?|key|cert|otp")
              && inherited(key).isEmpty()) {
            variables.put(
                variableFor(key),
                value.equals("false") || value.equals("null") ? "" : expanded(value));
          }
        });
    return variables;
  }

  private Optional<String> inherited(String key) {
    String name = variableFor(key);
    return host.nonEmptyEnv(name).or(() -> host.nonEmptyEnv(name.toUpperCase(Locale.ROOT)));
  }

  private void add(Path file) {
    if (!host.isFile(file)) {
      return;
    }
    for (String written : host.readText(file).split("\n")) {
      String line = written.strip();
      if (line.startsWith("[")) {
        break;
      } else if (!line.isEmpty() && Character.isLetter(line.charAt(0)) && line.indexOf('\0') < 0) {
        int equals = line.indexOf('=');
        fromFiles.put(
            equals < 0 ? line : line.substring(0, equals).strip(),
            equals < 0 ? "true" : unquoted(line.substring(equals + 1).strip()));
      }
    }
  }

  private static String unquoted(String value) {
    if (value.length() > 1
        && (value.startsWith("\"") || value.startsWith("'"))
        && value.endsWith(value.substring(0, 1))) {
      return value.substring(1, value.length() - 1).replace("\\\\", "\\");
    }
    return value.replaceFirst("(?<!\\\\)[;#].*", "").replaceAll("\\\\([;#\\\\])", "$1").strip();
  }

  private String expanded(String value) {
    if (!value.contains("${")) {
      return value;
    }
    // Such a variable is often a token, which no kept plan may hold.
    host.accessLog().markUncacheable();
    return Pattern.compile("\\$\\{(\\w+)(\\??)}")
        .matcher(value)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    requireNonNullElse(
                        host.env(found.group(1)), found.group(2).isEmpty() ? found.group() : "")));
  }
}
