package jog.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.task.NameResolver;

/**
 * {@code NAME=value} words before a task's name, where just has them. They count as {@code --set}.
 *
 * @param rest the task's name, and the words after it
 */
record LeadingAssignments(Map<String, String> answers, List<String> rest) {
  /** Returns nothing unless a task follows whose tool knows each of the variables. */
  static Optional<LeadingAssignments> find(List<String> words, NameResolver names) {
    Map<String, String> answers = new LinkedHashMap<>();
    int count = 0;
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals <= 0 || names.find(word).isPresent()) {
        break;
      }
      answers.put(word.substring(0, equals), word.substring(equals + 1));
      count++;
    }
    List<String> rest = words.subList(count, words.size());
    if (answers.isEmpty() || rest.isEmpty() || !names.resolvesToTask(rest)) {
      return Optional.empty();
    }
    return names
        .resolvePath(rest)
        .node()
        .taskToRun()
        .flatMap(task -> task.recipe().wordParser())
        .filter(parser -> answers.keySet().stream().allMatch(parser::hasOptionalVariable))
        .map(parser -> new LeadingAssignments(answers, rest));
  }
}
