package jog.app.dialect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jog.core.task.EnvVar;

/**
 * npm's arguments, sorted into jog's flags, environment variables and positional arguments. npm
 * accepts any flag, and passes it to scripts as an {@code npm_config_} variable.
 */
final class NpmArguments {
  /** The settings that take the next word as their value. */
  private static final Set<String> KEYS_WITH_VALUE =
      Set.of(
          """
          access allow-directory allow-file allow-git allow-remote allow-scripts also \
          audit-level auth-type before ca cache cache-max cache-min cafile call cert cidr cpu \
          depth diff diff-dst-prefix diff-src-prefix diff-unified editor expect-result-count \
          expires fetch-retries fetch-retry-factor fetch-retry-maxtimeout fetch-retry-mintimeout \
          fetch-timeout git globalconfig heading https-proxy include init-author-email \
          init-author-name init-author-url init-license init-module init-type init-version \
          install-strategy key libc local-address location lockfile-version loglevel logs-dir \
          logs-max maxsockets message min-release-age name node-gyp node-options noproxy omit \
          only orgs os otp pack-destination package packages password prefix preid \
          provenance-file proxy registry replace-registry-host save-prefix sbom-format sbom-type \
          scope scopes script-shell searchexclude searchlimit searchopts searchstaleness shell \
          tag tag-version-prefix umask user-agent userconfig viewer which workspace\
          """
              .split(" "));

  private static final Map<String, String> SHORT_FLAGS =
      Map.ofEntries(
          Map.entry("a", "all"),
          Map.entry("c", "call"),
          Map.entry("C", "prefix"),
          Map.entry("d", "loglevel=info"),
          Map.entry("dd", "loglevel=verbose"),
          Map.entry("ddd", "loglevel=silly"),
          Map.entry("f", "force"),
          Map.entry("g", "global"),
          Map.entry("h", "usage"),
          Map.entry("H", "usage"),
          Map.entry("?", "usage"),
          Map.entry("help", "usage"),
          Map.entry("iwr", "include-workspace-root"),
          Map.entry("l", "long"),
          Map.entry("L", "location"),
          Map.entry("m", "message"),
          Map.entry("p", "parseable"),
          Map.entry("porcelain", "parseable"),
          Map.entry("q", "loglevel=warn"),
          Map.entry("quiet", "loglevel=warn"),
          Map.entry("reg", "registry"),
          Map.entry("s", "loglevel=silent"),
          Map.entry("silent", "loglevel=silent"),
          Map.entry("v", "version"),
          Map.entry("verbose", "loglevel=verbose"),
          Map.entry("w", "workspace"),
          Map.entry("ws", "workspaces"),
          Map.entry("y", "yes"));

  /** With one of these npm does something else than run the script where jog would. */
  private static final Set<String> KEYS_FOR_REAL_NPM =
      Set.of("usage", "version", "versions", "global", "include-workspace-root");

  private static final Set<String> LIST_KEYS = Set.of("omit", "include");

  /** npm runs workspaces one at a time, and goes on after a failure. */
  private static final List<String> WORKSPACE_FLAGS = List.of("--jobs", "1", "--keep-going");

  private static final String NEGATION = "no-";

  private final List<String> jogFlags = new ArrayList<>();
  private final List<EnvVar> environment = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private final List<String> positionals = new ArrayList<>();

  NpmArguments(List<String> arguments) {
    Deque<String> remaining = new ArrayDeque<>(arguments);
    while (!remaining.isEmpty()) {
      String argument = remaining.removeFirst();
      if (argument.equals("--")) {
        positionals.addAll(remaining);
        remaining.clear();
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

  boolean needsRealNpm() {
    return KEYS_FOR_REAL_NPM.stream().anyMatch(this::isOn);
  }

  /** Whether the list of scripts is wanted in one of npm's formats for programs. */
  boolean asksForData() {
    return isOn("json") || isOn("parseable");
  }

  private boolean isOn(String key) {
    return settings.getOrDefault(key, "").equals("true");
  }

  private void readFlag(String written, Deque<String> remaining) {
    String flag = SHORT_FLAGS.getOrDefault(written, written);
    int equals = flag.indexOf('=');
    if (equals >= 0) {
      String key = flag.substring(0, equals);
      translate(SHORT_FLAGS.getOrDefault(key, key), flag.substring(equals + 1));
    } else if (flag.startsWith(NEGATION)) {
      setConfig(flag.substring(NEGATION.length()), "false");
    } else {
      String next = remaining.isEmpty() ? "--" : remaining.getFirst();
      boolean takesNext =
          KEYS_WITH_VALUE.contains(flag)
              ? !next.equals("--")
              : next.equals("true") || next.equals("false");
      translate(flag, takesNext ? remaining.removeFirst() : "true");
    }
  }

  private void translate(String key, String value) {
    switch (key) {
      case "if-present" -> {
        if (value.equals("true")) {
          jogFlags.add("--if-present");
        }
      }
      case "prefix" -> jogFlags.addAll(List.of("--directory", value));
      case "workspace" -> {
        jogFlags.addAll(List.of("--workspace", value));
        jogFlags.addAll(WORKSPACE_FLAGS);
      }
      case "workspaces" -> {
        if (value.equals("true")) {
          jogFlags.add("--recursive");
          jogFlags.addAll(WORKSPACE_FLAGS);
        }
      }
      default -> setConfig(key, value);
    }
  }

  private void setConfig(String key, String value) {
    String name = "npm_config_" + key.replace('-', '_').toLowerCase(Locale.ROOT);
    String earlier = settings.get(key);
    String all = earlier != null && LIST_KEYS.contains(key) ? earlier + "\n\n" + value : value;
    settings.put(key, all);
    // An empty variable counts as unset, and would let an .npmrc turn the hooks off again.
    boolean isEmpty = all.equals("false") && !key.equals("ignore-scripts");
    environment.add(EnvVar.implicit(name, isEmpty ? "" : all, "npm"));
    if (key.equals("loglevel") && value.equals("silent")) {
      jogFlags.add("--quiet");
    }
  }
}
