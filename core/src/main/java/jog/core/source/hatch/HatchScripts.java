package jog.core.source.hatch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.source.python.HatchEnvironments;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;

/** Turns the scripts of hatch's environments into tasks. */
final class HatchScripts {
  /** The environment's name for the scripts of {@code [tool.hatch.scripts]}. */
  private static final String NO_ENVIRONMENT = "";

  private final Host host;
  private final PythonTasks tasks;
  private final HatchEnvironments environments;
  private final Set<String> names = new HashSet<>();

  HatchScripts(Host host, PythonTasks tasks) {
    this.host = host;
    this.tasks = tasks;
    this.environments = HatchEnvironments.in(host, tasks.folder());
  }

  /** False for most projects that only build with hatchling. */
  static boolean mayExist(Host host, Path folder) {
    return Stream.of("envs", "env", "scripts")
        .anyMatch(key -> !(HatchEnvironments.setting(host, folder, key) instanceof Node.Empty));
  }

  /** Adds the default environment's scripts, and those that need no environment. */
  void addShortNames() {
    for (Node.Field script : environments.scripts(HatchEnvironments.DEFAULT)) {
      add(script.key(), HatchEnvironments.DEFAULT, script, /* isHidden= */ false);
    }
    for (Node.Field script : tasks.entries(setting("scripts"), "tool.hatch.scripts")) {
      add(script.key(), NO_ENVIRONMENT, script, /* isHidden= */ false);
    }
  }

  void addNamesWithEnvironment() {
    for (String environment : environments.names()) {
      Node table = environments.table().get(environment);
      Collection<Node.Field> own =
          tasks.entries(table.get("scripts"), "tool.hatch.envs." + environment + ".scripts");
      own.forEach(tasks::checkCommand);
      // Every environment inherits the default one's scripts, but few are meant to run them.
      boolean listsInherited = own.isEmpty() && (table.has("matrix") || table.has("template"));
      for (Node.Field script : environments.scripts(environment)) {
        String name = script.key();
        boolean isOwn = table.get("scripts").has(name) || table.get("extra-scripts").has(name);
        boolean isDefault = environment.equals(HatchEnvironments.DEFAULT);
        add(
            environment + ":" + name,
            environment,
            script,
            isDefault || HatchEnvironments.isInternal(environment) || !(isOwn || listsInherited));
      }
    }
  }

  private void add(String name, String environment, Node.Field script, boolean isHidden) {
    names.add(name);
    Limits.checkCount(names, "scripts", script.location());
    List<String> body = script.value().texts().stream().map(String::strip).toList();
    boolean takesArguments = body.stream().anyMatch(line -> line.contains("{args"));
    if (DelegatedRecipe.isSafeName(script.key())) {
      tasks.addDeclared(
          name,
          script.location(),
          PythonTasks.metadata("", isHidden || script.key().startsWith("_")),
          command(environment, script.key()),
          new Delegation(
                  "hatch", "", takesArguments ? List.of("[args...]") : List.of(), List.of(), body)
              .withTaskNames(calledScripts(environment, body)));
    }
  }

  /** hatch expands a command whose first word is a script of the same environment. */
  private static Map<String, String> calledScripts(String environment, List<String> body) {
    Map<String, String> called = new HashMap<>();
    for (String command : body) {
      called.put(command, environment + ":" + command.replaceFirst("^- ", "").split(" ", 2)[0]);
    }
    return called;
  }

  /** The environment is always named, since {@code HATCH_ENV} would change the default. */
  private static PythonCommand command(String environment, String script) {
    // `hatch run` splits its word at the last colon, and takes a leading plus for a variable.
    return script.contains(":") || environment.startsWith("+")
        ? PythonCommand.of(
            "hatch",
            "env",
            "run",
            "--env",
            environment.isEmpty() ? "system" : environment,
            "--",
            script)
        : PythonCommand.of("hatch", "run", environment + ":" + script);
  }

  /** A matrix and a collector add environments, and overrides add scripts. */
  void passOtherNames() {
    boolean mayHaveMore =
        setting("env").has("collectors")
            || environments.table().fields().stream()
                .filter(field -> !HatchEnvironments.isInternal(field.key()))
                .anyMatch(field -> field.value().has("matrix") || overridesScripts(field.value()));
    if (mayHaveMore) {
      tasks.passOtherNames(
          name -> {
            int colon = name.lastIndexOf(':');
            return command(
                colon < 0 ? HatchEnvironments.DEFAULT : name.substring(0, colon),
                name.substring(colon + 1));
          },
          "env.show",
          PythonCommand.of("hatch", "env", "show"));
    }
  }

  private static boolean overridesScripts(Node environment) {
    return environment.get("overrides").fields().stream()
        .flatMap(source -> source.value().fields().stream())
        .flatMap(condition -> condition.value().fields().stream())
        .anyMatch(option -> option.key().endsWith("scripts"));
  }

  private Node setting(String key) {
    return HatchEnvironments.setting(host, tasks.folder(), key);
  }
}
