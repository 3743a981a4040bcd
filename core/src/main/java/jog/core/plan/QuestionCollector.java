package jog.core.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.Variable;

/** What one plan has to ask, over all its tasks. */
final class QuestionCollector {
  private final Map<String, String> given;
  private final Map<String, String> shared = new HashMap<>();
  private final Map<String, Question> open = new LinkedHashMap<>();
  private final Set<String> confirmations = new LinkedHashSet<>();
  private final Set<String> secrets = new HashSet<>();
  private final Set<String> known = new LinkedHashSet<>();

  /** A submenu's variable is asked once for all its tasks. */
  private final Map<String, String> keysByPlace = new HashMap<>();

  QuestionCollector(Map<String, String> given) {
    this.given = given;
  }

  /** Whether it was answered by its plain name, so that no word does. */
  boolean isSet(String name) {
    return given.containsKey(name);
  }

  /**
   * A word's answer to the one task that was named also serves those that share its very variable.
   */
  void share(Map<String, String> answers) {
    shared.putAll(answers);
  }

  /**
   * @param owner the task's label, where its answers have to be told from another's; else empty
   */
  String key(Variable variable, String owner) {
    String key =
        keysByPlace.computeIfAbsent(
            variable.location().file()
                + ":"
                + variable.location().line()
                + ":"
                + variable.location().column()
                + variable.name(),
            place -> owner.isEmpty() ? variable.name() : owner + "." + variable.name());
    known.addAll(List.of(variable.name(), key));
    if (variable.secret()) {
      secrets.addAll(List.of(variable.name(), key));
    }
    return key;
  }

  /** The answers so far to a task's variables, by their names. */
  Map<String, String> answers(Task task, String owner) {
    Map<String, String> answers = new HashMap<>();
    for (Variable variable : task.variables()) {
      String key = key(variable, owner);
      String answer = given.getOrDefault(key, shared.getOrDefault(key, given.get(variable.name())));
      if (answer != null) {
        answers.put(variable.name(), answer);
      }
    }
    return answers;
  }

  void ask(Question question) {
    open.putIfAbsent(question.key(), question);
  }

  void confirm(String question) {
    confirmations.add(question);
  }

  void failOnUnusedAnswer(String label) {
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        throw new RefusalException(
            "`" + label + "` has no variable `" + name + "`", Suggestions.hint(name, known, ""));
      }
    }
  }

  Plan plan(Step step, List<RelativePath> watch, List<Problem> unmet, List<Plan.DotenvLoad> loads) {
    return new Plan(
        step,
        List.copyOf(open.values()),
        List.copyOf(confirmations),
        known,
        secrets,
        watch,
        unmet,
        loads);
  }
}
