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

  /** Several tasks, in series or in parallel. */
  public record MultipleTasks(List<Target> targets, boolean parallel) implements Work {}

  /**
   * Work in each of several members.
   *
   * @param parts dependencies first
   * @param defaultLimit how many run at once, unless {@code --jobs} is given
   * @param commandLine the arguments that repeat the request
   */
  public record PerMember(List<Part> parts, int defaultLimit, List<String> commandLine)
      implements Work {
    /**
     * The work in one member.
     *
     * @param after the indexes of the parts that must succeed first
     */
    public record Part(Member member, Work work, List<Integer> after) {}
  }

  /** A program or a shell command that is no task, run in the project's environment. */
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

  /** A {@link SingleTask} for one target, and otherwise {@link MultipleTasks}. */
  public static Work workOf(List<Target> targets, boolean parallel) {
    return targets.size() == 1
        ? new SingleTask(targets.get(0))
        : new MultipleTasks(targets, parallel);
  }

  public Request plusAnswers(Map<String, String> answers) {
    return new Request(work, options.plusAnswers(answers));
  }

  /** The tasks that were named or picked. */
  public List<Target> targets() {
    if (work instanceof SingleTask single) {
      return List.of(single.target());
    }
    return work instanceof MultipleTasks multiple ? multiple.targets() : List.of();
  }

  /** A short name for the request, for messages. */
  public String label() {
    if (work instanceof SingleTask single) {
      return single.target().label();
    } else if (work instanceof Program program) {
      return program.words().get(0);
    } else if (work instanceof PerMember perMember) {
      return String.join(" ", perMember.commandLine());
    }
    return String.join(", ", targets().stream().map(Target::label).toList());
  }
}
