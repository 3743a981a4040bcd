package jog.core.source.make;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import jog.core.source.make.MakeAssignment.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A Makefile's global variables. Each keeps its history, so that even a {@code :=} is expanded only
 * if a target, an include or a condition needs it. Most are for recipes, and the folders and
 * secrets that those read would otherwise become guards of every cached plan.
 */
final class MakeVariables {
  /** Past this many assignments to a name they are expanded at once, which bounds the recursion. */
  private static final int MAX_DEFERRED = 16;

  private static final int MAX_UNKNOWN_NAMES = 64;

  /** One assignment. */
  private static final class Definition {
    final MakeAssignment assignment;

    /** The variables just before it. */
    final ExpansionScope scope;

    /** The assignment before it in time. */
    final @Nullable Definition earlier;

    /** What it builds on: the earlier one, except at the end of an uncertain branch. */
    final @Nullable Definition base;

    final int count;
    @Nullable MakeValue value;

    Definition(
        MakeAssignment assignment,
        ExpansionScope scope,
        @Nullable Definition earlier,
        @Nullable Definition base) {
      this.assignment = assignment;
      this.scope = scope;
      this.earlier = earlier;
      this.base = base;
      this.count = earlier == null ? 1 : earlier.count + 1;
    }

    boolean needsBase() {
      return assignment.operator() == Operator.APPEND
          || assignment.operator() == Operator.IF_UNDEFINED;
    }
  }

  /** What an uncertain branch did to a variable. */
  private record Change(@Nullable Definition before, Operator operator) {}

  private final MakeEnvironment environment;
  private final ExpansionBudget budget;
  private final BiFunction<String, ExpansionScope, String> expander;
  private final Map<String, Definition> latest = new HashMap<>();
  private final Deque<Map<String, Change>> branches = new ArrayDeque<>();
  private final Set<String> unknownNames = new LinkedHashSet<>();
  private int time;
  private boolean holdsEval;

  MakeVariables(
      MakeEnvironment environment,
      ExpansionBudget budget,
      BiFunction<String, ExpansionScope, String> expander) {
    this.environment = environment;
    this.budget = budget;
    this.expander = expander;
  }

  int time() {
    return time;
  }

  /** Whether expanding a text might reach an {@code $(eval …)}, so that it cannot be put off. */
  boolean mayEvaluate(String text) {
    return text.indexOf('$') >= 0 && (holdsEval || mentionsEval(text));
  }

  private static boolean mentionsEval(String text) {
    return text.contains("(eval") || text.contains("{eval") || text.contains("call eval");
  }

  void assign(String name, MakeAssignment assignment, ExpansionScope scope) {
    if (UnknownText.isIn(name)) {
      unknownNames.add(unknownNames.size() < MAX_UNKNOWN_NAMES ? name : UnknownText.VALUE);
      return;
    }
    Definition current = latest.get(name);
    if (current != null && current.assignment.isOverride() && !assignment.isOverride()) {
      return;
    }
    boolean isConditionalOverride =
        assignment.isOverride() && assignment.operator() == Operator.IF_UNDEFINED;
    if (isConditionalOverride && lookUp(name, scope).isDefined()) {
      return;
    }
    String text = assignment.value();
    boolean isUrgent =
        mayEvaluate(text)
            || (current != null && current.count >= MAX_DEFERRED && text.contains(name));
    if (isUrgent && isExpandedOnAssignment(name, assignment.operator())) {
      text = expander.apply(text, scope).replace("$", "$$");
    } else {
      holdsEval |= mentionsEval(text);
    }
    add(name, assignment.withValue(text), scope, latest.get(name));
  }

  private boolean isExpandedOnAssignment(String name, Operator operator) {
    if (operator != Operator.APPEND) {
      return operator == Operator.SIMPLE;
    }
    MakeValue current = lookUp(name, ExpansionScope.GLOBAL);
    return current.isDefined() && !current.isRecursive();
  }

  private void add(
      String name, MakeAssignment assignment, ExpansionScope scope, @Nullable Definition base) {
    Map<String, Change> branch = branches.peek();
    if (branch != null) {
      Change change = branch.get(name);
      if (change == null) {
        branch.put(name, new Change(base, assignment.operator()));
      } else if (change.operator != assignment.operator()) {
        branch.put(name, new Change(change.before, Operator.SIMPLE));
      }
    }
    latest.put(name, new Definition(assignment, scope.at(time++), latest.get(name), base));
  }

  /** Starts lines that make may or may not read. */
  void beginBranch() {
    branches.push(new HashMap<>());
  }

  /** What the branch assigned becomes unknown. What it only appended to keeps its first words. */
  void endBranch() {
    for (Map.Entry<String, Change> entry : branches.pop().entrySet()) {
      Change change = entry.getValue();
      boolean keepsBase =
          change.operator == Operator.APPEND || change.operator == Operator.IF_UNDEFINED;
      Operator operator = keepsBase ? change.operator : Operator.SIMPLE;
      MakeAssignment unknown = MakeAssignment.of(entry.getKey(), operator, UnknownText.VALUE);
      add(entry.getKey(), unknown, ExpansionScope.GLOBAL, change.before);
    }
  }

  /** A variable's value. For one from the environment, {@link #textOf} gives the text. */
  MakeValue lookUp(String name, ExpansionScope scope) {
    String local = scope.local(name);
    if (local != null) {
      return new MakeValue(local, false, "automatic");
    } else if (UnknownText.isIn(name)) {
      return MakeValue.UNKNOWN;
    }
    Definition definition = latest.get(name);
    while (definition != null && definition.scope.time() >= scope.time()) {
      if (!budget.spend(1)) {
        return MakeValue.UNKNOWN;
      }
      definition = definition.earlier;
    }
    return definition == null ? environment.lookUp(name) : resolve(name, definition);
  }

  String textOf(String name, MakeValue value) {
    return value.isFromEnvironment() ? environment.valueOf(name) : value.text();
  }

  boolean hasUnknownNames() {
    return !unknownNames.isEmpty();
  }

  /** Whether an assignment to a name that is partly unknown may have set this variable. */
  boolean mayBeSetUnderUnknownName(String name) {
    for (String unknownName : unknownNames) {
      if (UnknownText.mayEqual(unknownName, name)) {
        return true;
      }
    }
    return false;
  }

  /** Goes back to the last value that is known, and applies the assignments since then. */
  private MakeValue resolve(String name, Definition definition) {
    List<Definition> pending = new ArrayList<>();
    Definition first = definition;
    while (first != null && first.value == null && first.needsBase()) {
      pending.add(first);
      first = first.base;
    }
    MakeValue value;
    if (first == null) {
      value = environment.lookUp(name);
    } else {
      value = first.value == null ? apply(name, first, MakeValue.UNDEFINED) : first.value;
      first.value = value;
    }
    for (int i = pending.size() - 1; i >= 0; i--) {
      value = apply(name, pending.get(i), value);
    }
    definition.value = value;
    return value;
  }

  private MakeValue apply(String name, Definition definition, MakeValue base) {
    String text = definition.assignment.value();
    String origin = definition.assignment.isOverride() ? "override" : "file";
    if (text.equals(UnknownText.VALUE)) {
      origin = UnknownText.VALUE;
    }
    return switch (definition.assignment.operator()) {
      case RECURSIVE -> new MakeValue(text, true, origin);
      case SIMPLE -> new MakeValue(expander.apply(text, definition.scope), false, origin);
      case SHELL ->
          new MakeValue(expander.apply("$(shell " + text + ")", definition.scope), true, origin);
      case UNDEFINE -> MakeValue.UNDEFINED;
      case IF_UNDEFINED -> base.isDefined() ? base : new MakeValue(text, true, origin);
      case APPEND -> {
        boolean isRecursive = base.isRecursive() || !base.isDefined();
        String added = isRecursive ? text : expander.apply(text, definition.scope);
        yield new MakeValue(join(textOf(name, base), added), isRecursive, origin);
      }
    };
  }

  private String join(String first, String second) {
    // Copying is far cheaper than expanding, and lists grow by thousands of appends.
    if (!budget.spend(
        (first.length() + second.length()) / ExpansionBudget.STEP + second.length())) {
      return UnknownText.VALUE;
    }
    return first.isEmpty() || second.isEmpty() ? first + second : first + " " + second;
  }
}
