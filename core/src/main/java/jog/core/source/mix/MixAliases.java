package jog.core.source.mix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/**
 * Finds the aliases that a mix.exs spells out: the keyword lists that {@code aliases:} reaches
 * through functions, attributes and {@code ++}.
 */
final class MixAliases {
  /** An alias, with each of its steps as written. */
  record Alias(String name, List<String> steps, Location location) {}

  private final ElixirSource source;
  private final Map<String, Alias> aliases = new LinkedHashMap<>();

  /** Where the value of each function and attribute starts; more than one for several clauses. */
  private final Map<String, List<Integer>> definitions = new HashMap<>();

  private final Set<Integer> visited = new HashSet<>();

  private MixAliases(ElixirSource source) {
    this.source = source;
  }

  static Map<String, Alias> read(ElixirSource source) {
    MixAliases reader = new MixAliases(source);
    for (int i = 0; i < source.size(); i++) {
      reader.addDefinition(i);
    }
    for (int i = 0; i < source.size() && reader.aliases.isEmpty(); i++) {
      if (source.at(i).is(ElixirToken.Kind.KEY, "aliases")) {
        reader.addExpression(i + 1, 0);
      }
    }
    return reader.aliases;
  }

  private void addDefinition(int index) {
    ElixirToken token = source.at(index);
    if (token.isCode("def") || token.isCode("defp")) {
      int head = afterCall(index + 1);
      // The body follows `do` or `, do:`. One with a guard is not understood.
      int body = source.at(head).isCode(",") ? head + 2 : head + 1;
      define(source.at(index + 1).text(), body);
    } else if (isAttribute(token) && source.at(index + 1).isCode("[")) {
      define(token.text(), index + 1);
    }
  }

  private static boolean isAttribute(ElixirToken token) {
    return token.kind() == ElixirToken.Kind.WORD && token.text().startsWith("@");
  }

  private void define(String name, int value) {
    definitions.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  private int afterCall(int name) {
    return source.at(name + 1).isCode("(") ? source.after(name + 1) : name + 1;
  }

  private void addExpression(int start, int depth) {
    if (depth > Limits.MAX_NESTING || !visited.add(start)) {
      return;
    }
    int end = addOperand(start, depth);
    while (source.at(end).isCode("++")) {
      end = addOperand(end + 1, depth);
    }
  }

  /** Returns the index after the operand. */
  private int addOperand(int index, int depth) {
    if (source.at(index).isCode("[")) {
      source.items(index).forEach(this::addAlias);
      return source.after(index);
    } else if (source.at(index).kind() != ElixirToken.Kind.WORD) {
      return index;
    }
    List<Integer> clauses = definitions.getOrDefault(source.at(index).text(), List.of());
    // Which of several clauses applies is known only when mix runs.
    if (clauses.size() == 1) {
      addExpression(clauses.get(0), depth + 1);
    }
    return afterCall(index);
  }

  private void addAlias(ElixirSource.Range item) {
    ElixirToken key = source.at(item.first());
    int value = item.first() + 1;
    if (key.kind() != ElixirToken.Kind.KEY || key.text().contains("#{") || value == item.end()) {
      return;
    }
    boolean isList = source.at(value).isCode("[") && source.after(value) == item.end();
    List<ElixirSource.Range> steps =
        isList ? source.items(value) : List.of(new ElixirSource.Range(value, item.end()));
    aliases.putIfAbsent(
        key.text(),
        new Alias(
            key.text(),
            steps.stream().map(source::display).toList(),
            source.location(item.first())));
  }
}
