package jog.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.RefusalException;
import jog.core.task.NameResolver;
import jog.core.task.WordParser;

/**
 * {@code NAME=value} words before a task's name, where just and make have them.
 *
 * @param answers those that count as {@code --set}
 * @param rest the task's name and the words after it, with those that its tool takes there
 */
record LeadingAssignments(Map<String, String> answers, List<String> rest) {
  /** Returns nothing unless a task follows whose tool takes each of the variables. */
  static Optional<LeadingAssignments> find(List<String> words, NameResolver names) {
    int count = 0;
    while (count < words.size()
        && words.get(count).indexOf('=') > 0
        && names.find(words.get(count)).isEmpty()) {
      count++;
    }
    List<String> assignments = words.subList(0, count);
    List<String> rest = new ArrayList<>(words.subList(count, words.size()));
    if (assignments.isEmpty() || rest.isEmpty()) {
      return Optional.empty();
    }
    NameResolver.Match match;
    try {
      match = names.withWords(assignments).resolvePath(rest);
    } catch (RefusalException noTaskFollows) {
      return Optional.empty();
    }
    Optional<WordParser> parser =
        match.node().taskToRun().flatMap(task -> task.recipe().wordParser());
    if (parser.filter(WordParser::takesAnyAssignment).isPresent()) {
      int afterName = rest.size() - match.remainingWords().size();
      boolean hasSeparator = match.remainingWords().indexOf("--") == 0;
      rest.addAll(hasSeparator ? afterName + 1 : afterName, assignments);
      return Optional.of(new LeadingAssignments(Map.of(), rest));
    }
    Map<String, String> answers = new LinkedHashMap<>();
    for (String word : assignments) {
      int equals = word.indexOf('=');
      answers.put(word.substring(0, equals), word.substring(equals + 1));
    }
    return parser
        .filter(known -> answers.keySet().stream().allMatch(known::hasOptionalVariable))
        .map(known -> new LeadingAssignments(answers, rest));
  }
}
