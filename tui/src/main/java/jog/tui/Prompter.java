package jog.tui;

import java.util.Optional;
import jog.core.plan.PlanDraft;

/** Asks the user questions. */
public interface Prompter {
  /** Asks until the draft is complete; empty if the user cancels. */
  Optional<PlanDraft> complete(PlanDraft draft);

  /** Asks for a yes or a no. */
  boolean confirm(String question);
}
