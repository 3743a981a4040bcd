package jog.core.source.make;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.problem.Location;
import jog.core.task.Delegation;
import org.jspecify.annotations.Nullable;

/** A name that a rule or {@code .PHONY} defines, with all its rules. */
final class MakeTarget {
  private final String name;
  private final Location firstMention;
  private final List<MakeRule> rules = new ArrayList<>(1);
  private boolean isPhony;
  private boolean isCertain;
  private boolean isSpelledOut;

  MakeTarget(String name, Location firstMention) {
    this.name = name;
    this.firstMention = firstMention;
  }

  String name() {
    return name;
  }

  boolean isPhony() {
    return isPhony;
  }

  void markPhony() {
    isPhony = true;
  }

  /** Whether make has it whatever the unknown conditions give. */
  boolean isCertain() {
    return isCertain;
  }

  void markCertain() {
    isCertain = true;
  }

  /** Whether a rule names it without a variable or a wildcard. */
  boolean isSpelledOut() {
    return isSpelledOut;
  }

  void addRule(MakeRule rule, boolean spellsItOut) {
    rules.add(rule);
    isSpelledOut |= spellsItOut;
  }

  boolean hasRule() {
    return !rules.isEmpty();
  }

  @Nullable MakeRule lastRule() {
    return rules.isEmpty() ? null : rules.get(rules.size() - 1);
  }

  /** The place of its recipe, or else of its first rule. */
  Location location() {
    List<MakeRule> recipes = rulesWithRecipes();
    if (!recipes.isEmpty()) {
      return recipes.get(0).location();
    }
    return rules.isEmpty() ? firstMention : rules.get(0).location();
  }

  /** What make will do. Where jog cannot tell which recipe counts, each follows its condition. */
  Delegation delegation() {
    Set<String> prerequisites = new LinkedHashSet<>();
    boolean isConditional = !isCertain;
    for (MakeRule rule : rules) {
      prerequisites.addAll(rule.prerequisites());
      isConditional |= !rule.condition().isEmpty();
    }
    String reason = isConditional ? "its rule depends on a condition that jog cannot evaluate" : "";
    return new Delegation("make", reason, List.of(), List.copyOf(prerequisites), body());
  }

  private List<String> body() {
    List<MakeRule> recipes = rulesWithRecipes();
    if (recipes.size() == 1 && recipes.get(0).condition().isEmpty()) {
      // Thousands of targets may share one rule.
      return recipes.get(0).body();
    }
    List<String> body = new ArrayList<>();
    for (MakeRule rule : recipes) {
      if (!rule.condition().isEmpty()) {
        body.add(rule.condition());
      }
      body.addAll(rule.body());
    }
    return body;
  }

  /** A later recipe replaces an earlier one, except in rules with two colons. */
  private List<MakeRule> rulesWithRecipes() {
    List<MakeRule> effective = new ArrayList<>(1);
    for (MakeRule rule : rules) {
      if (rule.hasRecipe() && !rule.isDoubleColon() && rule.condition().isEmpty()) {
        effective.clear();
      }
      if (rule.hasRecipe() || (effective.isEmpty() && !rule.body().isEmpty())) {
        effective.add(rule);
      }
    }
    return effective;
  }
}
