package jog.core.plan;

import java.util.List;
import java.util.Map;
import jog.core.shell.Quoting;
import jog.core.task.Command;

/** What was asked for, whether by flags, the menu or another tool's command line. */
public record Request(Work work, Options options) {
  /** What is to be run. */
  public sealed interface Work {}

  /** A task of the project. */
  public record Tasks(Target target) implements Work {}

  /** A program, in the project's environment. */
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

    String label() {
      return words().get(0);
    }
  }

  public static Request of(Target target, Options options) {
    return new Request(new Tasks(target), options);
  }

  public Request answering(Map<String, String> answers) {
    return new Request(work, options.answering(answers));
  }

  /** What is asked for, in a word or two. */
  public String label() {
    return work instanceof Tasks tasks ? tasks.target().task().name() : ((Program) work).label();
  }
}
