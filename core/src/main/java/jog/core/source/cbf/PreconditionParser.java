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
import jog.core.problem.Suggestions;
import jog.core.task.Condition;
import jog.core.task.DotenvSetting;
import jog.core.task.Preconditions;
import jog.core.task.Variable;

/** Reads {@code when}, {@code unless}, {@code requires} and {@code dotenv}. */
final class PreconditionParser {
  private PreconditionParser() {}

  /** An entry's terms, added to those that it inherits. */
  static Preconditions under(
      Preconditions outer, Node entry, Path base, Host host, NodeValidator values) {
    List<Condition> conditions = new ArrayList<>(outer.conditions());
    for (String key : List.of("when", "unless")) {
      if (entry.has(key)) {
        conditions.add(condition(entry.get(key), key, values));
      }
    }
    Node command = entry.get("command");
    if (CommandKeyParser.isPerOs(command) && !command.has(CommandKeyParser.DEFAULT)) {
      conditions.add(
          new Condition(
              false,
              Map.of(),
              Stream.of(Os.values()).filter(os -> command.has(os.key())).toList(),
              List.of()));
    }
    List<String> requires = new ArrayList<>(outer.requiredEnv());
    requires.addAll(values.texts(entry.get("requires"), "an item of `requires`"));
    return new Preconditions(
        conditions,
        requires,
        entry.has("dotenv")
            ? Optional.of(dotenv(entry.get("dotenv"), base, host, values))
            : outer.dotenv());
  }

  private static DotenvSetting dotenv(Node node, Path base, Host host, NodeValidator values) {
    Optional<Boolean> wanted = node.text().flatMap(Variable::parseBoolean);
    List<Path> files =
        wanted.isPresent()
            ? List.of()
            : values.texts(node, "a file of `dotenv`").stream()
                .map(written -> host.resolve(base, written))
                .toList();
    if (files.stream().anyMatch(EnvFiles::isJavaScript)) {
      values.error(
          node.location(),
          "`dotenv` cannot name a JavaScript file",
          "Name it on the command line, with --env-file.");
    }
    return new DotenvSetting(wanted.orElse(!files.isEmpty()), files);
  }

  private static Condition condition(Node node, String key, NodeValidator values) {
    for (Node.Field field : values.fields(node, "`" + key + "`")) {
      // A warning would let the task run where it was meant not to.
      if (!CbfKeys.CONDITION.contains(field.key())) {
        values.error(
            field.location(),
            "unknown condition `" + field.key() + "`",
            Suggestions.hint(
                field.key(), CbfKeys.CONDITION, "The conditions are env, os and exists."));
      }
    }
    Map<String, List<String>> env = new LinkedHashMap<>();
    if (node.get("env") instanceof Node.Mapping mapping) {
      values
          .fields(mapping, "`env`")
          .forEach(field -> env.put(field.key(), values.texts(field.value(), "a value")));
    } else {
      values.texts(node.get("env"), "a variable").forEach(name -> env.put(name, List.of()));
    }
    List<Os> systems = new ArrayList<>();
    for (String name : values.texts(node.get("os"), "an OS")) {
      Stream.of(Os.values())
          .filter(os -> os.key().equals(name))
          .findFirst()
          .ifPresentOrElse(
              systems::add,
              () ->
                  values.error(
                      node.get("os").location(),
                      "unknown OS `" + name + "`",
                      "Write linux, macos or windows."));
    }
    Condition condition =
        new Condition(
            key.equals("unless"), env, systems, values.texts(node.get("exists"), "a path"));
    if (env.isEmpty() && systems.isEmpty() && condition.exists().isEmpty() && !values.isBroken()) {
      values.error(node.location(), "`" + key + "` has no condition", "Give it env, os or exists.");
    }
    return condition;
  }
}
