package jog.core.source.tox;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/** tox's configuration in TOML: {@code tox.toml} or {@code [tool.tox]}. */
final class ToxTomlConfig implements ToxConfig {
  private final Node table;

  /** The environments that a table of {@code env_base} generates, each with that table. */
  private final Map<String, Node> baseByEnvironment = new LinkedHashMap<>();

  /** A matrix shares one list of commands. */
  private final IdentityHashMap<Node, List<String>> commandsByNode = new IdentityHashMap<>();

  ToxTomlConfig(Node table) {
    this.table = table;
    for (Node.Field base : table.get("env_base").fields()) {
      Node factors = base.value().get("factors");
      if (baseByEnvironment.size() < MAX_ENVIRONMENTS) {
        for (String suffix : factors.texts().isEmpty() ? product(factors) : factors.texts()) {
          baseByEnvironment.put(base.key() + "-" + suffix, base.value());
        }
      }
    }
  }

  @Override
  public List<String> defaultNames() {
    List<String> names = new ArrayList<>();
    for (Node item : table.get(table.has("env_list") ? "env_list" : "envlist").items()) {
      if (names.size() >= MAX_ENVIRONMENTS) {
        break;
      } else if (item.has("product")) {
        Set<String> excluded = new HashSet<>(item.get("exclude").texts());
        product(item.get("product")).stream()
            .filter(name -> !excluded.contains(name))
            .forEach(names::add);
      } else {
        names.addAll(factorsOf(item));
      }
    }
    return names;
  }

  @Override
  public List<String> declaredNames() {
    return Stream.concat(
            table.get("env").fields().stream().map(Node.Field::key),
            baseByEnvironment.keySet().stream())
        .toList();
  }

  @Override
  public Location location(String environment) {
    return table.at("env", environment).location();
  }

  @Override
  public String description(String environment) {
    return setting(environment, "description").text().orElse("");
  }

  @Override
  public List<String> commands(String environment) {
    return commandsByNode.computeIfAbsent(
        setting(environment, "commands"),
        commands -> commands.items().stream().map(ToxTomlConfig::commandLine).toList());
  }

  private Node setting(String environment, String key) {
    Node own = table.at("env", environment);
    Node generated = baseByEnvironment.getOrDefault(environment, own);
    return (own.has(key) ? own : generated.has(key) ? generated : table.get("env_run_base"))
        .get(key);
  }

  private static String commandLine(Node command) {
    return (command instanceof Node.Sequence ? command.items() : List.of(command))
        .stream()
            .map(word -> word.text().orElseGet(() -> replacement(word)))
            .collect(Collectors.joining(" "));
  }

  /** A table such as {@code {replace = "posargs"}}, as the INI form would have it. */
  private static String replacement(Node word) {
    String defaults = String.join(" ", word.get("default").texts());
    return "{" + word.text("replace") + (defaults.isEmpty() ? "" : ":" + defaults) + "}";
  }

  private static List<String> product(Node groups) {
    if (groups.items().isEmpty() || groups.items().size() > Limits.MAX_NESTING) {
      return List.of();
    }
    List<String> names = factorsOf(groups.items().get(0));
    for (Node group : groups.items().subList(1, groups.items().size())) {
      List<String> factors = factorsOf(group);
      names =
          names.stream()
              .flatMap(name -> factors.stream().map(factor -> name + "-" + factor))
              .limit(MAX_ENVIRONMENTS)
              .toList();
    }
    return names;
  }

  /** A list, a labelled list or a range. The open end of a range depends on tox's version. */
  private static List<String> factorsOf(Node group) {
    if (group.text("start").matches("\\d{1,9}") && group.text("stop").matches("\\d{1,9}")) {
      return IntStream.rangeClosed(
              Integer.parseInt(group.text("start")), Integer.parseInt(group.text("stop")))
          .limit(MAX_ENVIRONMENTS)
          .mapToObj(number -> group.text("prefix") + number)
          .toList();
    }
    return group.fields().size() == 1 && !group.has("prefix")
        ? group.fields().iterator().next().value().texts()
        : group.texts();
  }
}
