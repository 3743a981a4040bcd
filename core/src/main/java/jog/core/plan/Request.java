package jog.core.plan;

import java.util.List;
import java.util.Map;
import jog.core.shell.Quoting;
import jog.core.source.Member;
import jog.core.task.TaskCommand;

/** What was asked for, whether by flags, the menu or another tool's command line. */
public record Request(Work work, PlanOptions options) {
  /** What is to be run. */
  public sealed interface Work {}

  /** One task. */
  public record SingleTask(Target target) implements Work {}

  /** Tasks in order, or together. */
  public record MultipleTasks(List<Target> targets, boolean parallel) implements Work {}

  /**
   * Work in each of several members.
   *
   * @param parts dependencies first
   * @param defaultLimit how many run at once, unless {@code --jobs} says
   * @param commandLine the words that asked for it
   */
  public record PerMember(List<Part> parts, int defaultLimit, List<String> commandLine)
      implements Work {
    /**
     * @param after the indexes of the parts that must succeed first
     */
    public record Part(Member member, Work work, List<Integer> after) {}
  }

  /** A program or a shell's line, in the project's environment. */
  public record Program(TaskCommand command) implements Work {
    public static Program of(List<String> words) {
      return new Program(new TaskCommand.Program(words));
    }

    /** The program and its arguments; for a script, its shell's. */
    public List<String> words() {
      return command instanceof TaskCommand.Script script
          ? Quoting.of(script.shell()).invocation(script.shell(), String.join("\n", script.lines()))
          : ((TaskCommand.Program) command).words();
    }
  }

  public static Request of(Target target, PlanOptions options) {
    return new Request(new SingleTask(target), options);
  }

  /** One task by itself, and more than one as a group. */
  public static Work workOf(List<Target> targets, boolean together) {
    return targets.size() == 1
        ? new SingleTask(targets.get(0))
        : new MultipleTasks(targets, together);
  }

  public Request plusAnswers(Map<String, String> answers) {
    return new Request(work, options.plusAnswers(answers));
  }

  /** The tasks that were named or picked. */
  public List<Target> targets() {
    return work instanceof SingleTask tasks
        ? List.of(tasks.target())
        : work instanceof MultipleTasks several ? several.targets() : List.of();
  }

  /** What is asked for, in a few words. */
  public String label() {
    if (work instanceof SingleTask one) {
      return one.target().label();
    }
    return work instanceof Program program
        ? program.words().get(0)
        : work instanceof PerMember across
            ? String.join(" ", across.commandLine())
            : String.join(", ", targets().stream().map(Target::label).toList());
  }
}
