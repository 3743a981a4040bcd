package jog.core.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Answers that hold for as long as one reading of a project does. A hundred members ask the same
 * things.
 */
public final class Memo {
  private final Map<String, Object> answers = new ConcurrentHashMap<>();

  /**
   * @param question tells the answer's type too
   */
  @SuppressWarnings("unchecked")
  public <T> T computeIfAbsent(String question, Supplier<T> answer) {
    T known = (T) answers.get(question);
    if (known == null) {
      known = answer.get();
      answers.put(question, known);
    }
    return known;
  }
}
