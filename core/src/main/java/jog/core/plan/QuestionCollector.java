package jog.core.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.task.WordParser;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the answers for the tasks of one plan, and collects what is still to be asked.
 *
 * <p>An answer's key is {@code TASK.NAME}, where {@code TASK} is called the qualifier. If the
 * request names only one task, that task's qualifier is empty and its keys are plain names.
 */
final class QuestionCollector {
  private final Map<String, String> givenAnswers;
  private final Map<String, String> positionalAnswers = new HashMap<>();
  private final Map<String, Question> openQuestions = new LinkedHashMap<>();
  private final Set<String> confirmations = new LinkedHashSet<>();
  private final Set<String> answerKeys = new LinkedHashSet<>();
  private final Set<String> secretKeys = new HashSet<>();

  /** Tasks that inherit a submenu's variable share one key, so that it is asked only once. */
  private final Map<String, String> keysByDeclaration = new HashMap<>();

  /** The keys of the variables that tasks ask for. They set no optional variable of a tool. */
  private final Set<String> declaredKeys;

  private final Set<String> optionalKeys = new HashSet<>();

  /** Starts with the {@link #declaredKeys} that an earlier pass over the same tasks found. */
  QuestionCollector(Map<String, String> givenAnswers, Set<String> declaredKeys) {
    this.givenAnswers = givenAnswers;
    this.declaredKeys = new HashSet<>(declaredKeys);
  }

  Set<String> declaredKeys() {
    return declaredKeys;
  }

  /** Whether an answer set an optional variable, and then turned out to be a later task's. */
  boolean hasMisplacedAnswer() {
    return !Collections.disjoint(optionalKeys, declaredKeys);
  }

  /** The keys of the answers that came with the request. */
  Set<String> givenKeys() {
    return givenAnswers.keySet();
  }

  /** Applies the named task's positional answers to other tasks that inherit the same variable. */
  void sharePositionalAnswers(Map<String, String> answers) {
    positionalAnswers.putAll(answers);
  }

  /** Adds a task's variables to the plan, and returns the answers that they have, by name. */
  Map<String, String> register(Task task, String qualifier) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (Variable variable : task.variables()) {
      String key = keyOf(variable, qualifier);
      answerKeys.addAll(List.of(variable.name(), key));
      declaredKeys.addAll(List.of(variable.name(), key));
      if (variable.secret()) {
        secretKeys.addAll(List.of(variable.name(), key));
      }
      String answer = findAnswer(key, variable.name());
      if (answer != null) {
        answers.put(variable.name(), answer);
      }
    }
    if (task.recipe().wordParser().isPresent()) {
      optionalAnswers(task.recipe().wordParser().get(), qualifier).forEach(answers::putIfAbsent);
    }
    return answers;
  }

  /** The given answers that set a variable of the task's tool, by name. */
  private Map<String, String> optionalAnswers(WordParser parser, String qualifier) {
    Map<String, String> answers = new LinkedHashMap<>();
    String prefix = qualifier + ".";
    for (Map.Entry<String, String> given : givenAnswers.entrySet()) {
      String key = given.getKey();
      boolean isQualified = !qualifier.isEmpty() && key.startsWith(prefix);
      String name = isQualified ? key.substring(prefix.length()) : key;
      if (!declaredKeys.contains(key) && parser.hasOptionalVariable(name)) {
        optionalKeys.add(key);
        answerKeys.add(key);
        if (isQualified || !answers.containsKey(name)) {
          answers.put(name, given.getValue());
        }
      }
    }
    return answers;
  }

  private @Nullable String findAnswer(String key, String name) {
    if (givenAnswers.containsKey(key)) {
      return givenAnswers.get(key);
    }
    return positionalAnswers.containsKey(key) ? positionalAnswers.get(key) : givenAnswers.get(name);
  }

  /** The key of a variable's answer. The first task that has the variable decides it. */
  String keyOf(Variable variable, String qualifier) {
    Location location = variable.location();
    String declaration =
        location.file() + ":" + location.line() + ":" + location.column() + variable.name();
    return keysByDeclaration.computeIfAbsent(
        declaration,
        unused -> qualifier.isEmpty() ? variable.name() : qualifier + "." + variable.name());
  }

  void addQuestion(Question question) {
    openQuestions.putIfAbsent(question.key(), question);
  }

  void addConfirmation(String question) {
    confirmations.add(question);
  }

  void failOnUnusedAnswer(String requestLabel) {
    for (String key : givenAnswers.keySet()) {
      if (!answerKeys.contains(key)) {
        throw new RefusalException(
            new PlanProblem.UnusedAnswer(requestLabel, key, List.copyOf(answerKeys)));
      }
    }
  }

  List<Question> openQuestions() {
    return List.copyOf(openQuestions.values());
  }

  List<String> confirmations() {
    return List.copyOf(confirmations);
  }

  Set<String> answerKeys() {
    return answerKeys;
  }

  Set<String> secretKeys() {
    return secretKeys;
  }
}
