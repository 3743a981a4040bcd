package jog.core.source.make;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Location;

/** A rule as it is written. Its recipe grows while the lines below it are read. */
final class MakeRule {
  private final Location location;
  private final String prerequisites;
  private final boolean isDoubleColon;
  private final String condition;
  private final List<String> body = new ArrayList<>(0);

  /** Directives that join the body only if a line of the recipe follows them. */
  private final List<String> pendingDirectives = new ArrayList<>(0);

  private int openConditionals;
  private boolean hasRecipe;
  private boolean showsSkippedLines = true;

  /**
   * Starts a rule that has no recipe yet.
   *
   * @param condition the directive whose unknown test the rule depends on; empty for none
   */
  MakeRule(Location location, String prerequisites, boolean isDoubleColon, String condition) {
    this.location = location;
    this.prerequisites = prerequisites;
    this.isDoubleColon = isDoubleColon;
    this.condition = condition;
  }

  Location location() {
    return location;
  }

  boolean isDoubleColon() {
    return isDoubleColon;
  }

  String condition() {
    return condition;
  }

  List<String> prerequisites() {
    List<String> words = MakeSyntax.writtenWords(prerequisites);
    words.removeIf("|"::equals);
    return words;
  }

  /** Whether it has a recipe, which may be empty. */
  boolean hasRecipe() {
    return hasRecipe;
  }

  /** The recipe with its conditionals, since a {@code NAME=value} word may change their outcome. */
  List<String> body() {
    return body;
  }

  void addRecipeLine(String line, boolean isSkipped) {
    if (isSkipped && !showsSkippedLines) {
      return;
    }
    hasRecipe |= !isSkipped;
    if (!line.isBlank()) {
      body.addAll(pendingDirectives);
      pendingDirectives.clear();
      body.add(line);
    }
  }

  /** Notes a line such as {@code ifeq}, {@code else} or {@code endif} below the rule. */
  void addDirective(String line) {
    String keyword = MakeSyntax.firstWord(line);
    if (MakeCondition.isKeyword(keyword)) {
      openConditionals++;
    } else if (openConditionals == 0) {
      // It belongs to a conditional around the rule.
      showsSkippedLines = false;
      return;
    } else if (keyword.equals("endif")) {
      openConditionals--;
      if (!dropPendingConditional()) {
        body.add(line);
      }
      return;
    }
    pendingDirectives.add(line);
  }

  /** Notes a conditional line of another make, which is shown if it stands inside the recipe. */
  void addForeignDirective(String line) {
    pendingDirectives.add(line);
  }

  /**
   * Drops the directives of the innermost conditional, and returns whether that was all of them.
   */
  private boolean dropPendingConditional() {
    while (!pendingDirectives.isEmpty()) {
      String last = pendingDirectives.remove(pendingDirectives.size() - 1);
      if (MakeCondition.isKeyword(MakeSyntax.firstWord(last))) {
        return true;
      }
    }
    return false;
  }

  /** Skipped lines after another statement are the recipe of a skipped rule. */
  void passSkippedStatement() {
    showsSkippedLines = false;
  }
}
