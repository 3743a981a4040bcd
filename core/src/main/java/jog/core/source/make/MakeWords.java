package jog.core.source.make;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import jog.core.task.WordParser;

/**
 * make reads its own flags and {@code NAME=value} words, so they pass unchanged. This only tells
 * which variables {@code --set} may give.
 *
 * @param texts the Makefile and its includes
 */
record MakeWords(List<String> texts) implements WordParser {
  @Override
  public Result parse(List<String> words, Set<String> answeredNames) {
    boolean startsWithSeparator = !words.isEmpty() && words.get(0).equals("--");
    return new Result(Map.of(), words.subList(startsWithSeparator ? 1 : 0, words.size()));
  }

  @Override
  public boolean hasOptionalVariable(String name) {
    if (!name.matches("\\w+")) {
      return false;
    }
    Pattern use =
        Pattern.compile(
            "\\$[({]" + name + "[)}:]|\\bifn?def\\s+" + name + "\\b|\\b" + name + "\\s*\\?=");
    return texts.stream().anyMatch(text -> use.matcher(text).find());
  }

  @Override
  public boolean takesAnyAssignment() {
    return true;
  }

  @Override
  public boolean expectsSeparator(List<String> words) {
    return words.isEmpty();
  }

  @Override
  public boolean readsFlags() {
    return false;
  }

  @Override
  public boolean readsAssignments() {
    return false;
  }
}
