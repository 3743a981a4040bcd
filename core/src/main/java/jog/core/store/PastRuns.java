package jog.core.store;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jog.core.host.Host;

/**
 * What a project's runs say about its user's habits.
 *
 * @param all the latest first
 * @param nowMillis the time from which ages are measured
 */
public record PastRuns(List<PastRun> all, long nowMillis) {

  /** More uses than this add nothing, so that an old habit can be overtaken. */
  private static final int MAX_COUNTED_USES = 20;

  public static PastRuns read(Host host, Path project) {
    return new PastRuns(new RunHistory(host, project).read(), System.currentTimeMillis());
  }

  /**
   * For each task that has run, the latest first, a score that grows with its uses and falls with
   * the age of the last.
   */
  public Map<String, Integer> frecencyByTask() {
    Map<String, Integer> scores = new LinkedHashMap<>();
    Map<String, Integer> weights = new HashMap<>();
    for (PastRun run : all) {
      String task = run.command().task();
      int weight = weights.computeIfAbsent(task, unused -> weight(run));
      scores.put(task, Math.min(scores.getOrDefault(task, 0) + weight, MAX_COUNTED_USES * weight));
    }
    return scores;
  }

  private int weight(PastRun last) {
    long hours = TimeUnit.MILLISECONDS.toHours(nowMillis - last.startMillis());
    if (hours < 4) {
      return 10;
    } else if (hours < 24) {
      return 7;
    } else if (hours < 24 * 7) {
      return 5;
    }
    return hours < 24 * 30 ? 3 : 1;
  }

  /** The different answers that a {@link PastRun#answerKey} has had, the latest first. */
  public List<String> answersTo(String key) {
    return all.stream()
        .flatMap(run -> Stream.ofNullable(run.answers().get(key)))
        .distinct()
        .toList();
  }
}
