package jog.app.dialect;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jog.core.task.EnvVar;

/**
 * npm's arguments, sorted into jog's flags, environment variables and positional arguments. npm
 * accepts any flag, and passes it to scripts as an {@code npm_config_} variable.
 */
final class NpmArguments {
  private static final Set<String> KEYS_WITH_VALUE =
      Set.of(
          "prefix",
          "C",
          "script-shell",
          "loglevel",
          "node-options",
          "workspace",
          "w",
          "userconfig");

  /** npm runs workspaces one at a time, and goes on after a failure. */
  private static final List<String> WORKSPACE_FLAGS = List.of("--jobs", "1", "--keep-going");

  private static final String NEGATION = "no-";

  private final List<String> jogFlags = new ArrayList<>();
  private final List<EnvVar> environment = new ArrayList<>();
  private final List<String> positionals = new ArrayList<>();

  NpmArguments(List<String> arguments) {
    Iterator<String> remaining = arguments.iterator();
    while (remaining.hasNext()) {
      String argument = remaining.next();
      if (argument.equals("--")) {
        remaining.forEachRemaining(positionals::add);
      } else if (argument.startsWith("-") && argument.length() > 1) {
        readFlag(argument.substring(argument.startsWith("--") ? 2 : 1), remaining);
      } else {
        positionals.add(argument);
      }
    }
  }

  List<String> jogFlags() {
    return jogFlags;
  }

  List<EnvVar> environment() {
    return environment;
  }

  List<String> positionals() {
    return positionals;
  }

  private void readFlag(String flag, Iterator<String> remaining) {
    int equals = flag.indexOf('=');
    if (equals >= 0) {
      translate(flag.substring(0, equals), flag.substring(equals + 1));
    } else if (flag.startsWith(NEGATION)) {
      setConfig(flag.substring(NEGATION.length()), "false");
    } else {
      translate(
          flag, KEYS_WITH_VALUE.contains(flag) && remaining.hasNext() ? remaining.next() : "true");
    }
  }

  private void translate(String key, String value) {
    switch (key) {
      case "if-present" -> {
        if (value.equals("true")) {
          jogFlags.add("--if-present");
        }
      }
      case "prefix", "C" -> jogFlags.addAll(List.of("--directory", value));
      case "w", "workspace" -> {
        jogFlags.addAll(List.of("--workspace", value));
        jogFlags.addAll(WORKSPACE_FLAGS);
      }
      case "ws", "workspaces" -> {
        if (value.equals("true")) {
          jogFlags.add("--recursive");
          jogFlags.addAll(WORKSPACE_FLAGS);
        }
      }
      case "s", "silent" -> setConfig("loglevel", "silent");
      case "q", "quiet" -> setConfig("loglevel", "warn");
      default -> setConfig(key, value);
    }
  }

  private void setConfig(String key, String value) {
    String name = "npm_config_" + key.replace('-', '_').toLowerCase(Locale.ROOT);
    environment.add(EnvVar.implicit(name, value.equals("false") ? "" : value, "npm"));
    if (key.equals("loglevel") && value.equals("silent")) {
      jogFlags.add("--quiet");
    }
  }
}
