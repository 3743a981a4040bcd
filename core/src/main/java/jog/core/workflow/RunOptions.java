package jog.core.workflow;

import java.util.Optional;
import jog.core.exec.output.OutputStyle;
import jog.core.plan.PlanDraft;

/**
 * The flags that change how a plan is shown or carried out, and not what is in it.
 *
 * @param output empty if no style was asked for
 * @param keepsInput whether tasks that run together have an input that stays open
 */
public record RunOptions(
    PlanDraft.Mode mode,
    boolean quiet,
    boolean timed,
    boolean watch,
    Optional<OutputStyle> output,
    boolean keepsInput) {
  public static final RunOptions DEFAULT =
      new RunOptions(
          new PlanDraft.Mode(false, false), false, false, false, Optional.empty(), false);

  public RunOptions withDryRun(boolean dryRun) {
    return new RunOptions(mode.withDryRun(dryRun), quiet, timed, watch, output, keepsInput);
  }

  public RunOptions withAssumeYes(boolean assumeYes) {
    return new RunOptions(mode.withAssumeYes(assumeYes), quiet, timed, watch, output, keepsInput);
  }

  public RunOptions withQuiet(boolean isQuiet) {
    return new RunOptions(mode, isQuiet, timed, watch, output, keepsInput);
  }

  /** Combines two sets of options. If both have an output style, the argument's wins. */
  public RunOptions plus(RunOptions other) {
    return new RunOptions(
        mode.plus(other.mode),
        quiet || other.quiet,
        timed || other.timed,
        watch || other.watch,
        other.output.isPresent() ? other.output : output,
        keepsInput || other.keepsInput);
  }

  public RunOptions withOutput(OutputStyle style) {
    return new RunOptions(mode, quiet, timed, watch, Optional.of(style), keepsInput);
  }
}
