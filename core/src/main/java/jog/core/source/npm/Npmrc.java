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

/**
 * npm's settings. Environment variables take precedence over the project's {@code .npmrc}, and that
 * over the user's.
 */
final class Npmrc {
  // Not Patterns: compiling the first one adds 3 ms to a run, and most runs need none.
  private static final String PLAIN_KEY_REGEX = "[A-Za-z][\\w-]*";
  private static final String UNEXPORTED_KEY_REGEX = "if-present|workspaces?|key|cert|otp";
  private static final String COMMENT_REGEX = "(?<!\\\\)[;#].*";
  private static final String ESCAPE_REGEX = "\\\\([;#\\\\])";
  private static final String VARIABLE_REGEX = "\\$\\{(\\w+)(\\??)}";

  private final Host host;
  private final Path localPrefix;
  private final Map<String, String> fileSettings = new LinkedHashMap<>();

  private Npmrc(Host host, Path localPrefix) {
    this.host = host;
    this.localPrefix = localPrefix;
  }

  static Npmrc read(Host host, Path packageFolder) {
    Npmrc npmrc = new Npmrc(host, findLocalPrefix(host, packageFolder));
    npmrc.userFile().ifPresent(npmrc::load);
    npmrc.load(npmrc.localPrefix.resolve(".npmrc"));
    return npmrc;
  }

  private static Path findLocalPrefix(Host host, Path packageFolder) {
    return Workspace.findEnclosing(host, packageFolder)
        .filter(workspace -> workspace.contains(host, packageFolder))
        .map(Workspace::root)
        .orElse(packageFolder);
  }

  /** The root of the workspace that the package is a member of, or else its own folder. */
  Path localPrefix() {
    return localPrefix;
  }

  /** A setting's value. An empty value and {@code null} count as unset. */
  Optional<String> get(String key) {
    String value = fromEnvironment(key).orElseGet(() -> expand(fileSettings.getOrDefault(key, "")));
    return value.isEmpty() || value.equals("null") ? Optional.empty() : Optional.of(value);
  }

  /** The files' settings as {@code npm_config_*} variables, without credentials and scopes. */
  Map<String, String> exportedVariables() {
    Map<String, String> variables = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : fileSettings.entrySet()) {
      String key = setting.getKey();
      if (key.matches(PLAIN_KEY_REGEX)
          && !key.matches(UNEXPORTED_KEY_REGEX)
          && fromEnvironment(key).isEmpty()) {
        String value = setting.getValue();
        variables.put(
            variableName(key), value.equals("false") || value.equals("null") ? "" : expand(value));
      }
    }
    return variables;
  }

  private static String variableName(String key) {
    return "npm_config_" + key.replace('-', '_').toLowerCase(Locale.ROOT);
  }

  private Optional<String> fromEnvironment(String key) {
    String name = variableName(key);
    return host.nonEmptyEnv(name).or(() -> host.nonEmptyEnv(name.toUpperCase(Locale.ROOT)));
  }

  private Optional<Path> userFile() {
    Optional<Path> configured = fromEnvironment("userconfig").map(host::resolve);
    return configured.isPresent() ? configured : host.home().map(home -> home.resolve(".npmrc"));
  }

  private void load(Path file) {
    if (!host.isFile(file)) {
      return;
    }
    for (String rawLine : host.readText(file).split("\n")) {
      String line = rawLine.strip();
      if (line.startsWith("[")) {
        // Every later key belongs to an INI section, and so is not a setting.
        return;
      }
      if (!line.isEmpty() && Character.isLetter(line.charAt(0)) && line.indexOf('\0') < 0) {
        addSetting(line);
      }
    }
  }

  private void addSetting(String line) {
    int equals = line.indexOf('=');
    if (equals < 0) {
      fileSettings.put(line, "true");
    } else {
      fileSettings.put(
          line.substring(0, equals).strip(), parseValue(line.substring(equals + 1).strip()));
    }
  }

  private static String parseValue(String text) {
    boolean quoted =
        text.length() > 1
            && (text.startsWith("\"") || text.startsWith("'"))
            && text.endsWith(text.substring(0, 1));
    return quoted
        ? text.substring(1, text.length() - 1).replace("\\\\", "\\")
        : text.replaceFirst(COMMENT_REGEX, "").replaceAll(ESCAPE_REGEX, "$1").strip();
  }

  /** Expands variables. An unset one stays as written, or is empty if its name ends in "?". */
  private String expand(String value) {
    if (!value.contains("${")) {
      return value;
    }
    // Such a variable is often a token, which must not be written to the plan cache.
    host.accessLog().markUncacheable();
    return Pattern.compile(VARIABLE_REGEX)
        .matcher(value)
        .replaceAll(
            reference -> {
              String ifUnset = reference.group(2).isEmpty() ? reference.group() : "";
              return Matcher.quoteReplacement(
                  requireNonNullElse(host.env(reference.group(1)), ifUnset));
            });
  }
}
