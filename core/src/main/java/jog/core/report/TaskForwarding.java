package jog.core.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.shell.SimpleCommand;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** Recognizes a task that only calls its namesake in another file, as {@code nps test} does. */
final class TaskForwarding {
  /** The commands that run a task of each kind of file, up to the task's name. */
  private static final Map<SourceKind, String> CALLS =
      Map.of(
          SourceKind.NPM, "(npm|pnpm|yarn|bun)( run| run-script)?",
          SourceKind.NPS, "nps|p-s",
          SourceKind.MAKE, "make",
          SourceKind.JUST, "just",
          SourceKind.TASK, "task",
          SourceKind.DENO, "deno task",
          SourceKind.COMPOSER, "composer( run| run-script)?",
          SourceKind.ACHE, "ache",
          SourceKind.B_SCRIPT, "b-script");

  private TaskForwarding() {}

  /** Whether either does nothing but run the other, so that it does not matter which one wins. */
  static boolean between(Task one, Task other) {
    return forwards(one, other) || forwards(other, one);
  }

  private static boolean forwards(Task from, Task to) {
    Optional<Delegation> delegation = from.recipe().delegation();
    List<String> lines =
        from.source().isRunByItsTool() && delegation.isPresent()
            ? delegation.get().body()
            : from.recipe().commandsAsWritten();
    if (lines.size() != 1 || delegation.filter(it -> !it.prerequisites().isEmpty()).isPresent()) {
      return false;
    }
    // In Make and just, a leading @ only hides the line.
    List<String> words =
        SimpleCommand.literalWords(lines.get(0).strip().replaceFirst("^@", "")).orElse(List.of());
    if (words.size() < 2) {
      return false;
    }
    String call = String.join(" ", words.subList(0, words.size() - 1));
    String name = words.get(words.size() - 1);
    String viaJog = "jog --from[ =]" + to.source().key();
    return (name.equals(to.name()) || name.replace('.', ':').equals(to.name()))
        && (call.matches(viaJog) || call.matches(CALLS.getOrDefault(to.source(), viaJog)));
  }
}
