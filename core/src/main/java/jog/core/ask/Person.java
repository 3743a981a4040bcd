package jog.core.ask;

import java.io.InputStream;
import java.util.Optional;
import jog.core.plan.PlanDraft;

/** Whoever is at the terminal. An empty result means that they cancelled. */
public interface Person {
  /** Shows the menu, then asks the picked task's questions. */
  Optional<PlanDraft> pick(MenuModel model);

  /** Asks until the interview is done. */
  Optional<PlanDraft> answer(PlanDraft draft);

  /** Whether jog's command line was typed at a shell's prompt, and not read from a script. */
  boolean typedTheCommand();

  /** Asks for a yes or a no. */
  boolean agrees(String question);

  /** The next line of standard input. */
  Optional<String> line();

  /** Prompts for lines until the conversation is over. */
  void converse(LineHandler handler);

  /** The height of the terminal. */
  int rows();

  /** Shows panes until the person leaves them or the run is over. */
  void watch(Board board);

  /** Whether the terminal can show more than lines. */
  boolean hasScreen();

  /** Standard input. */
  InputStream input();
}
