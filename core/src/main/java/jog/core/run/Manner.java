package jog.core.run;

import jog.core.ask.Interview;

/** The flags that change how a plan is shown or carried out, and not what is in it. */
public record Manner(Interview.Mode mode, boolean quiet, boolean timed, boolean documented) {
  public Manner withDryRun(boolean wanted) {
    return new Manner(new Interview.Mode(wanted, mode.agreed()), quiet, timed, documented);
  }
}
