package jog.tui;

import java.util.function.IntSupplier;
import jog.core.text.LineInput;
import jog.tui.terminal.Tty;

/**
 * The interactive parts of jog. None of them opens the terminal until it is first used.
 *
 * @param rows the height of the terminal
 */
public record UserInterface(
    TaskPicker picker, Prompter prompter, PaneViewer panes, LineEditor editor, IntSupplier rows) {
  public static UserInterface forTerminal(Tty tty, LineInput input) {
    TerminalInterface terminal = new TerminalInterface(tty, input);
    return new UserInterface(terminal, terminal, terminal, terminal, terminal::rows);
  }
}
