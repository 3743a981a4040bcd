package jog.core.run;

import java.util.Optional;
import jog.core.ask.Interview;

/**
 * The flags that change how a plan is shown or carried out, and not what is in it.
 *
 * @param output empty if none was asked for
 */
public record Manner(
    Interview.Mode mode,
    boolean quiet,
    boolean timed,
    boolean documented,
    Optional<Output> output,
    boolean watching) {
  public static final Manner QUIET =
      new Manner(new Interview.Mode(false, false), true, false, false, Optional.empty(), false);

  public Manner withDryRun(boolean wanted) {
    return new Manner(
        new Interview.Mode(wanted, mode.agreed()), quiet, timed, documented, output, watching);
  }
}
