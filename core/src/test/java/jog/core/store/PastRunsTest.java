package jog.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class PastRunsTest {
  private static PastRun run(String task, long hoursAgo, Map<String, String> answers) {
    return new PastRun(
        -TimeUnit.HOURS.toMillis(hoursAgo),
        new LastRun(task, Path.of("/"), List.of(task)),
        answers,
        OptionalInt.empty());
  }

  @Test
  void usesCountForMoreTheLaterTheLastOneWasAndOnlyUpToALimit() {
    List<PastRun> runs = new ArrayList<>();
    runs.add(run("once", 0, Map.of()));
    runs.addAll(Collections.nCopies(3, run("yesterday", 30, Map.of())));
    runs.addAll(Collections.nCopies(500, run("oldHabit", 2000, Map.of())));
    assertThat(new PastRuns(runs, 0).frecencyByTask())
        .containsExactly(
            Map.entry("once", 10), Map.entry("yesterday", 15), Map.entry("oldHabit", 20));
  }

  @Test
  void eachEarlierAnswerComesOnce() {
    PastRuns runs =
        new PastRuns(
            List.of(
                run("a", 1, Map.of("a.v", "2")),
                run("b", 2, Map.of("b.v", "other")),
                run("a", 3, Map.of("a.v", "1")),
                run("a", 4, Map.of("a.v", "2"))),
            0);
    assertThat(runs.answersTo(PastRun.answerKey("a", "v"))).containsExactly("2", "1");
    assertThat(runs.answersTo(PastRun.answerKey("a", "b.v"))).containsExactly("other");
  }
}
