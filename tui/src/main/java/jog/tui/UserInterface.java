package jog.tui;

import java.util.function.IntSupplier;
import jog.core.text.LineInput;
import jog.tui.terminal.Tty;

/**
 * All the ways in which jog talks with the user. Nothing touches the terminal before it is used.
 *
 * @param rows the height of the terminal
 */
public record UserInterface(
    TaskPicker picker, Prompter prompter, PaneViewer panes, LineEditor editor, IntSupplier rows) {
  public static UserInterface on(Tty tty, LineInput input) {
    TerminalInterface terminal = new TerminalInterface(tty, input);
    return new UserInterface(terminal, terminal, terminal, terminal, terminal::rows);
  }
}
