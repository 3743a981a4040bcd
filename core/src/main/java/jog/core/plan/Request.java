package jog.core.plan;

import java.util.List;
import java.util.Map;
import jog.core.shell.Quoting;
import jog.core.source.Member;
import jog.core.task.Command;

/** What was asked for, whether by flags, the menu or another tool's command line. */
public record Request(Work work, Options options) {
  /** What is to be run. */
  public sealed interface Work {}

  /** One task. */
  public record Tasks(Target target) implements Work {}

  /** Tasks in order, or together. */
  public record Several(List<Target> targets, boolean together) implements Work {}

  /**
   * Work in each of several members.
   *
   * @param parts dependencies first
   * @param limit how many run at once, unless {@code --jobs} says
   * @param typed the words that asked for it
   */
  public record Across(List<Part> parts, int limit, List<String> typed) implements Work {
    /**
     * @param after the indexes of the parts that must succeed first
     */
    public record Part(Member member, Work work, List<Integer> after) {}
  }

  /** A program or a shell's line, in the project's environment. */
  public record Program(Command command) implements Work {
    public static Program of(List<String> words) {
      return new Program(new Command.Program(words));
    }

    /** The program and its arguments; for a script, its shell's. */
    public List<String> words() {
      return command instanceof Command.Script script
          ? Quoting.of(script.shell()).invocation(script.shell(), String.join("\n", script.lines()))
          : ((Command.Program) command).words();
    }
  }

  public static Request of(Target target, Options options) {
    return new Request(new Tasks(target), options);
  }

  /** One task by itself, and more than one as a group. */
  public static Work work(List<Target> targets, boolean together) {
    return targets.size() == 1 ? new Tasks(targets.get(0)) : new Several(targets, together);
  }

  public Request answering(Map<String, String> answers) {
    return new Request(work, options.answering(answers));
  }

  /** The tasks that were named or picked. */
  public List<Target> targets() {
    return work instanceof Tasks tasks
        ? List.of(tasks.target())
        : work instanceof Several several ? several.targets() : List.of();
  }

  /** What is asked for, in a few words. */
  public String label() {
    if (work instanceof Tasks one) {
      return one.target().label();
    }
    return work instanceof Program program
        ? program.words().get(0)
        : work instanceof Across across
            ? String.join(" ", across.typed())
            : String.join(", ", targets().stream().map(Target::label).toList());
  }
}
