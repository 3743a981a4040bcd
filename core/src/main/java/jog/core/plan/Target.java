package jog.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.source.Member;
import jog.core.task.Task;
import jog.core.task.Variable;

/**
 * A task that was asked for, with the words after its name.
 *
 * @param words positional answers, then arguments for the command
 * @param member the workspace member that has the task; empty for the project's own tasks
 */
public record Target(Task task, List<String> words, Optional<Member> member) {
  public Target(Task task, List<String> words) {
    this(task, words, Optional.empty());
  }

  /** The variables that positional arguments answer, in order. */
  public static List<Variable> positionalVariables(Task task) {
    return TaskArguments.positionalVariables(task);
  }

  /** The name that selects it: {@code TASK}, or {@code MEMBER#TASK}. */
  public String label() {
    return member.map(each -> each.name() + TargetSelector.MEMBER_SEPARATOR).orElse("")
        + task.name();
  }

  /** A target whose arguments all go to the command, even a leading {@code --}. */
  public static Target withArguments(Task task, List<String> arguments) {
    return new Target(
        task,
        arguments.isEmpty()
            ? arguments
            : Stream.concat(Stream.of("--"), arguments.stream()).toList());
  }

  /** The variable that the positional argument at this index answers, if any. */
  public static Optional<Variable> variableAt(Task task, int index) {
    return TaskArguments.variableAt(task, index);
  }
}
