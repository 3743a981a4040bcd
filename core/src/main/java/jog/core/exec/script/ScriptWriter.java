package jog.core.exec.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Printer;

/**
 * Writes a plan as a POSIX script whose last command replaces the shell that runs it.
 *
 * <p>Most plans become a flat list of commands that exits at the first failure. Where a failure or
 * a condition can leave steps out without ending the script, those steps become shell functions,
 * and each task that runs once keeps its status in a variable.
 */
public final class ScriptWriter {
  /**
   * Ctrl-C waits for the running command and starts no other. {@code _jog_check} ends the script if
   * a signal has come, and else returns the status that it is given.
   */
  private static final String SIGNAL_HANDLING =
      """
      _jog_signal=
      _jog_check() {
        [ -z "$_jog_signal" ] || { trap - "$_jog_signal"; kill -s "$_jog_signal" $$; exit 130; }
        return "$1"
      }
      trap _jog_signal=INT INT
      """;

  private final Host host;
  private final Path startFolder;
  private final Printer err;
  private final RunMessages messages;

  /** What stands before the commands: signal handling and functions. */
  private final StringBuilder prologue = new StringBuilder();

  /** The tasks that have surely succeeded by the time the script gets to the current step. */
  private final Set<String> succeededKeys = new HashSet<>();

  private final Map<String, String> functionsByKey = new HashMap<>();
  private int functionCount;
  private boolean handlesSignals;
  private String childPrefix = "";

  private ScriptWriter(Host host, Path startFolder, Printer err, RunMessages messages) {
    this.host = host;
    this.startFolder = startFolder;
    this.err = err;
    this.messages = messages;
  }

  /**
   * Returns the script for a step that needs no supervisor.
   *
   * @param startFolder the folder that the shell is in
   * @param err tells whether jog's messages are coloured
   */
  public static String write(
      Step step, Host host, Path startFolder, Printer err, RunMessages messages) {
    ScriptWriter writer = new ScriptWriter(host, startFolder, err, messages);
    String commands = step.accept(writer.new Emitter(Block.TOP_LEVEL, true));
    return writer.prologue + commands;
  }

  /** Where in the script a step stands. */
  private enum Block {
    TOP_LEVEL,
    /** Inside an {@code if} at the top level. */
    BRANCH,
    FUNCTION
  }

  /** Gives the code for a step at one place in the script. */
  private final class Emitter implements Step.Visitor<String> {
    private final Block block;
    private final boolean isLast;

    Emitter(Block block, boolean isLast) {
      this.block = block;
      this.isLast = isLast;
    }

    @Override
    public String visitRun(Step.Run run) {
      String banner = print(messages.banner(run, ""));
      if (isLast) {
        return (handlesSignals ? "trap - INT; _jog_check 0\n" : "")
            + banner
            + ShellCommands.exec(run, startFolder, "");
      }
      handleSignals();
      return "_jog_check 0\n"
          + banner
          + "(\n"
          + ShellCommands.exec(run, startFolder, childPrefix)
          + ")\n"
          + stopUnlessZero("$?");
    }

    @Override
    public String visitMessage(Step.Message message) {
      return print(messages.message(message));
    }

    @Override
    public String visitSkip(Step.Skip skip) {
      return print(messages.skipped(skip));
    }

    @Override
    public String visitSeries(Step.Series series) {
      StringBuilder code = new StringBuilder();
      List<Step> parts = series.parts();
      for (int i = 0; i < parts.size(); i++) {
        code.append(parts.get(i).accept(new Emitter(block, isLast && i == parts.size() - 1)));
      }
      return code.toString();
    }

    @Override
    public String visitConditional(Step.Conditional conditional) {
      if (conditional.paths().isEmpty()) {
        return conditional.step().accept(this);
      }
      Emitter branch = new Emitter(block == Block.TOP_LEVEL ? Block.BRANCH : block, isLast);
      return "if "
          + (conditional.negated() ? "! " : "")
          + ShellCommands.allExist(conditional.paths())
          + "; then :\n"
          + conditional.step().accept(branch)
          + "else :\n"
          + conditional.otherwise().accept(branch)
          + "fi\n";
    }

    @Override
    public String visitOnce(Step.Once once) {
      if (succeededKeys.contains(once.key())) {
        return "";
      }
      String function = functionsByKey.get(once.key());
      if (function == null && block == Block.TOP_LEVEL) {
        // A failure here ends the script, so all later code can count on success.
        succeededKeys.add(once.key());
        return once.step().accept(this);
      } else if (function == null) {
        function = defineFunction(once.step());
        functionsByKey.put(once.key(), function);
        prologue.append(function).append("_status=\n");
      }
      String status = "\"$" + function + "_status\"";
      String explanation =
          once.neededBy().isEmpty()
              ? ""
              : "elif [ "
                  + status
                  + " != 0 ]; then "
                  + print(List.of(RunMessages.dependencyFailed(once, /* stopped= */ false)));
      return "if [ -z "
          + status
          + " ]; then "
          + function
          + " \"$@\"; "
          + function
          + "_status=$?\n"
          + explanation
          + "fi\n"
          + stopUnlessZero(status);
    }

    @Override
    public String visitIgnoreFailure(Step.IgnoreFailure ignoring) {
      return defineFunction(ignoring.step()) + " \"$@\"\n_jog_check 0\n";
    }

    @Override
    public String visitFinally(Step.Finally step) {
      throw new IllegalArgumentException("A cleanup needs the supervisor");
    }

    @Override
    public String visitGroup(Step.Group group) {
      throw new IllegalArgumentException("A group needs the supervisor");
    }

    @Override
    public String visitService(Step.Service step) {
      throw new IllegalArgumentException("A service needs the supervisor");
    }

    @Override
    public String visitReuse(Step.Reuse step) {
      throw new IllegalArgumentException("A service needs the supervisor");
    }

    @Override
    public String visitUsesServices(Step.UsesServices step) {
      throw new IllegalArgumentException("A service needs the supervisor");
    }

    private String stopUnlessZero(String status) {
      return "_jog_check "
          + status
          + (block == Block.FUNCTION ? " || return $?\n" : " || exit $?\n");
    }
  }

  /** Returns the function's name. Callers pass it "$@", which holds a cached plan's arguments. */
  private String defineFunction(Step step) {
    handleSignals();
    String body = step.accept(new Emitter(Block.FUNCTION, false));
    String name = "_jog_step" + ++functionCount;
    prologue.append(name).append("() {\n").append(body).append("return 0\n}\n");
    return name;
  }

  /**
   * Needed once the shell waits for a child. It cannot pass TERM on while it waits, so TERM ends
   * it, and the child gets one in turn.
   */
  private void handleSignals() {
    if (!handlesSignals) {
      handlesSignals = true;
      childPrefix = ShellCommands.terminateWithParentPrefix(host);
      prologue.append(SIGNAL_HANDLING);
    }
  }

  private String print(List<Line> lines) {
    StringBuilder code = new StringBuilder();
    for (Line line : lines) {
      code.append(ShellCommands.printError(err.render(line))).append('\n');
    }
    return code.toString();
  }
}
