package jog.core.run;

import java.util.Optional;
import jog.core.exec.output.OutputStyle;
import jog.core.plan.PlanDraft;

/**
 * The flags that change how a plan is shown or carried out, and not what is in it.
 *
 * @param output empty if none was asked for
 */
public record RunOptions(
    PlanDraft.Mode mode,
    boolean quiet,
    boolean timed,
    boolean showsCommands,
    Optional<OutputStyle> output,
    boolean watch) {
  public static final RunOptions QUIET =
      new RunOptions(new PlanDraft.Mode(false, false), true, false, false, Optional.empty(), false);

  public RunOptions withDryRun(boolean wanted) {
    return new RunOptions(
        new PlanDraft.Mode(wanted, mode.assumeYes()), quiet, timed, showsCommands, output, watch);
  }
}
