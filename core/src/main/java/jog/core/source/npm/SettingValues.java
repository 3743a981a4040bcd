package jog.core.source.npm;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.Host;

/** The rules for a setting's value that npm, pnpm and Yarn 1 share. */
final class SettingValues {
  // Not a Pattern: compiling the first one adds 3 ms to a run, and most runs need none.
  private static final String VARIABLE_REGEX = "(?<!\\\\)(\\\\*+)\\$\\{([^${}?]++)(\\??)}";

  private SettingValues() {}

  /** Expands variables. An unset one stays as written, or is empty if its name ends in "?". */
  static String expand(Host host, String value) {
    if (!value.contains("${")) {
      return value;
    }
    // Such a variable is often a token, which must not be written to the plan cache.
    host.accessLog().markUncacheable();
    return Pattern.compile(VARIABLE_REGEX)
        .matcher(value)
        .replaceAll(reference -> Matcher.quoteReplacement(replacement(host, reference)));
  }

  private static String replacement(Host host, MatchResult reference) {
    int backslashes = reference.group(1).length();
    String written = reference.group().substring(backslashes);
    String ifUnset = reference.group(3).isEmpty() ? written : "";
    return "\\".repeat(backslashes / 2)
        + (backslashes % 2 == 1
            ? written
            : Objects.requireNonNullElse(host.env(reference.group(2)), ifUnset));
  }

  /** A switch is on unless it is {@code false}, {@code null} or zero. */
  static boolean isOn(String value) {
    return !value.equals("false") && !value.equals("null") && !value.equals("0");
  }

  /** A setting from the variable with this prefix, in lower or in upper case. */
  static Optional<String> fromEnvironment(Host host, String prefix, String key) {
    String name = prefix + key.replace('-', '_').toLowerCase(Locale.ROOT);
    Optional<String> lower = host.nonEmptyEnv(name);
    return lower.isPresent() ? lower : host.nonEmptyEnv(name.toUpperCase(Locale.ROOT));
  }

  /** As a variable holds it: {@code false} and {@code null} are empty. */
  static String exported(String value) {
    return value.equals("false") || value.equals("null") ? "" : value;
  }

  /** Whether the key holds a credential, which jog never copies into a plan. */
  static boolean isCredential(String key) {
    return key.startsWith("_")
        || key.startsWith("/")
        || key.contains(":_")
        || Set.of("key", "cert", "otp", "password").contains(key);
  }

  /**
   * The {@code npm_config_*} variables of pnpm and Yarn 1. A key such as {@code app:port} also
   * overrides {@code config.port} in the package of that name.
   */
  static Map<String, String> toVariables(
      Host host, Map<String, String> settings, String packageName) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String key = setting.getKey();
      String name = "npm_config_" + PackageFields.toVariableName(key);
      boolean isList = IniFile.isList(setting.getValue());
      if (!isCredential(key) && !isList && !host.hasNonEmptyEnv(name)) {
        String value = exported(expand(host, setting.getValue()));
        variables.put(name, value);
        if (!packageName.isEmpty() && key.startsWith(packageName + ":")) {
          String field = key.substring(packageName.length() + 1);
          variables.put("npm_package_config_" + PackageFields.toVariableName(field), value);
        }
      }
    }
    return variables;
  }
}
