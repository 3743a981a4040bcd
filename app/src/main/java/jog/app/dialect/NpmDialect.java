package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;

/** {@code npm run} and its short forms. Every other command goes to the real npm. */
final class NpmDialect implements Dialect {
  private static final Set<String> RUN = Set.of("run", "run-script", "rum", "urn");
  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "test", "test", "t", "test", "tst", "test", "start", "start", "stop", "stop", "restart",
          "restart");
  private static final Set<String> VALUED =
      Set.of(
          "prefix",
          "C",
          "script-shell",
          "loglevel",
          "node-options",
          "workspace",
          "w",
          "userconfig");

  private final List<String> flags = new ArrayList<>(List.of("--from", "npm"));
  private final List<EnvVar> environment = new ArrayList<>();

  @Override
  public Command parse(List<String> words, DialectContext context) {
    Host host = context.host();

    List<String> others = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.removeFirst();
      if (word.equals("--")) {
        others.addAll(rest);
        break;
      } else if (word.startsWith("-") && word.length() > 1) {
        flag(word.replaceFirst("^--?", ""), rest);
      } else {
        others.add(word);
      }
    }
    String command = others.isEmpty() ? "" : others.remove(0);
    if (SHORT_FORMS.containsKey(command)) {
      others.add(0, SHORT_FORMS.get(command));
      set("JOG_NPM_COMMAND", others.get(0));
    } else if (!RUN.contains(command)) {
      return realNpm(words, context);
    } else {
      set("JOG_NPM_COMMAND", "run");
    }
    if (others.isEmpty()) {
      flags.add("--list");
    } else {
      if (host.nonEmptyEnv("npm_config_loglevel").orElse("").equals("silent")) {
        flags.add("--quiet");
      }
      others.add(1, "--");
      flags.add("--");
      flags.addAll(others);
    }
    return context.jog(flags, environment);
  }

  /** npm takes any flag, and passes those that it does not know to the script as variables. */
  private void flag(String flag, Deque<String> rest) {
    int equals = flag.indexOf('=');
    String key = equals < 0 ? flag : flag.substring(0, equals);
    String value =
        equals >= 0
            ? flag.substring(equals + 1)
            : VALUED.contains(key) && !rest.isEmpty() ? rest.removeFirst() : "true";
    switch (key) {
      case "if-present" -> flags.addAll(value.equals("true") ? List.of("--if-present") : List.of());
      case "prefix", "C" -> flags.addAll(List.of("--directory", value));
      case "w", "workspace" ->
          flags.addAll(List.of("--workspace", value, "--jobs", "1", "--keep-going"));
      case "ws", "workspaces" ->
          flags.addAll(
              value.equals("true")
                  ? List.of("--recursive", "--jobs", "1", "--keep-going")
                  : List.of());
      case "s", "silent" -> flag("loglevel=silent", rest);
      case "q", "quiet" -> flag("loglevel=warn", rest);
      default -> {
        boolean negated = equals < 0 && key.startsWith("no-");
        set(
            "npm_config_"
                + key.substring(negated ? 3 : 0).replace('-', '_').toLowerCase(Locale.ROOT),
            negated || value.equals("false") ? "" : value);
        if (key.equals("loglevel") && value.equals("silent")) {
          flags.add("--quiet");
        }
      }
    }
  }

  private void set(String name, String value) {
    environment.add(EnvVar.implicit(name, value, "npm"));
  }

  private static Command realNpm(List<String> words, DialectContext context) {
    Host host = context.host();
    Path npm =
        SearchPath.of(host)
            .find("npm", found -> !FilePaths.name(host.realPath(found)).startsWith("jog"))
            .orElseThrow(
                () ->
                    new RefusalException(
                        "jog runs npm's scripts, and there is no real npm on PATH for the rest",
                        "Install npm."));
    return context.exec(
        Stream.concat(Stream.of(npm.toString()), words.stream()).toList(), Map.of());
  }
}
