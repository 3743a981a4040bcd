package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.source.cbf.CbfProblem.Element;
import jog.core.source.cbf.CbfProblem.ItemOf;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.Condition;
import jog.core.task.DotenvSetting;
import jog.core.task.Preconditions;
import jog.core.task.Variable;

/** Parses {@code when}, {@code unless}, {@code requires} and {@code dotenv}. */
record PreconditionParser(Host host, NodeValidator validator) {
  private static final String WHEN = "when";
  private static final String UNLESS = "unless";

  /** Adds an entry's preconditions to those that it inherits. */
  Preconditions parse(Node entry, Path baseFolder, Preconditions inherited) {
    List<Condition> conditions = new ArrayList<>(inherited.conditions());
    for (String key : List.of(WHEN, UNLESS)) {
      if (entry.has(key)) {
        conditions.add(parseCondition(entry.get(key), key));
      }
    }
    Node command = entry.get("command");
    if (CommandKeyParser.isPerOs(command) && !command.has(CbfKeys.DEFAULT_OS)) {
      conditions.add(onlyOnSystemsOf(command));
    }
    List<String> requiredEnv = new ArrayList<>(inherited.requiredEnv());
    requiredEnv.addAll(validator.texts(entry.get("requires"), new ItemOf("requires")));
    Optional<DotenvSetting> dotenv =
        entry.has("dotenv")
            ? Optional.of(parseDotenv(entry.get("dotenv"), baseFolder))
            : inherited.dotenv();
    return new Preconditions(conditions, requiredEnv, dotenv);
  }

  /** A task is skipped on an OS for which it has no command. */
  private static Condition onlyOnSystemsOf(Node command) {
    List<Os> systems = Stream.of(Os.values()).filter(os -> command.has(os.key())).toList();
    return new Condition(/* unless= */ false, Map.of(), systems, List.of());
  }

  private DotenvSetting parseDotenv(Node dotenv, Path baseFolder) {
    Optional<Boolean> enabled = dotenv.text().flatMap(Variable::parseBoolean);
    if (enabled.isPresent()) {
      return new DotenvSetting(enabled.get(), List.of());
    }
    List<Path> files =
        validator.texts(dotenv, Element.DOTENV_FILE).stream()
            .map(path -> host.resolve(baseFolder, path))
            .toList();
    if (files.stream().anyMatch(EnvFiles::isJavaScript)) {
      validator.error(dotenv.location(), new CbfProblem.JavaScriptDotenv());
    }
    return new DotenvSetting(!files.isEmpty(), files);
  }

  private Condition parseCondition(Node condition, String key) {
    for (Node.Field field : validator.fields(condition, new ValueOf(key))) {
      // A mere warning would let the task run where it was meant not to.
      if (!CbfKeys.CONDITION.contains(field.key())) {
        validator.error(field.location(), new CbfProblem.UnknownCondition(field.key()));
      }
    }
    Map<String, List<String>> env = parseAcceptedValues(condition.get("env"));
    List<Os> systems = parseSystems(condition.get("os"));
    List<String> paths = validator.texts(condition.get("exists"), Element.PATH);
    if (env.isEmpty() && systems.isEmpty() && paths.isEmpty() && !validator.hasErrors()) {
      validator.error(condition.location(), new CbfProblem.EmptyCondition(key));
    }
    return new Condition(key.equals(UNLESS), env, systems, paths);
  }

  /** Parses a map from variables to their accepted values, or names that only have to be set. */
  private Map<String, List<String>> parseAcceptedValues(Node env) {
    Map<String, List<String>> accepted = new LinkedHashMap<>();
    if (env instanceof Node.Mapping) {
      for (Node.Field field : validator.fields(env, new ValueOf("env"))) {
        accepted.put(field.key(), validator.texts(field.value(), Element.VALUE));
      }
    } else {
      for (String name : validator.texts(env, Element.VARIABLE)) {
        accepted.put(name, List.of());
      }
    }
    return accepted;
  }

  private List<Os> parseSystems(Node names) {
    List<Os> systems = new ArrayList<>();
    for (String name : validator.texts(names, Element.OS)) {
      Optional<Os> system = Stream.of(Os.values()).filter(os -> os.key().equals(name)).findFirst();
      if (system.isPresent()) {
        systems.add(system.get());
      } else {
        validator.error(names.location(), new CbfProblem.UnknownOs(name));
      }
    }
    return systems;
  }
}
