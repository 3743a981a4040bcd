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
 * @param member whose task it is, unless it is the project's own
 */
public record Target(Task task, List<String> words, Optional<Member> member) {
  public Target(Task task, List<String> words) {
    this(task, words, Optional.empty());
  }

  /** The variables that the words after a task's name answer, in order. */
  public static List<Variable> positionalVariables(Task task) {
    return TaskArguments.positionalVariables(task);
  }

  /** The name that finds it again. */
  public String label() {
    return member.map(each -> each.name() + TargetSelector.MEMBER_SEPARATOR).orElse("")
        + task.name();
  }

  /** With words that all go to the command, a leading {@code --} too. */
  public static Target withArguments(Task task, List<String> arguments) {
    return new Target(
        task,
        arguments.isEmpty()
            ? arguments
            : Stream.concat(Stream.of("--"), arguments.stream()).toList());
  }
}
