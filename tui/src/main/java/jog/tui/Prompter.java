package jog.tui;

import java.util.Optional;
import jog.core.plan.PlanDraft;

/** Asks the user questions. */
public interface Prompter {
  /** Asks until the draft is complete; empty if the user cancels. */
  Optional<PlanDraft> complete(PlanDraft draft);

  /** Asks a yes/no question. Anything but a yes counts as no. */
  boolean confirm(String question);
}
