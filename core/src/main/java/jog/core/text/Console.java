package jog.core.text;

import java.io.ByteArrayOutputStream;
import java.util.function.IntSupplier;

/**
 * jog's streams: listings go to {@code out}, remarks to {@code err}.
 *
 * @param inputIsTerminal whether standard input is a terminal
 * @param columns the width of the terminal, asked only when needed
 */
public record Console(Printer out, Printer err, boolean inputIsTerminal, IntSupplier columns) {
  /** Whether a person can be asked a question. */
  public boolean canAsk() {
    return inputIsTerminal && (err.isTerminal() || out.isTerminal());
  }

  public Console withColour(boolean wanted) {
    return new Console(out.withColour(wanted), err.withColour(wanted), inputIsTerminal, columns);
  }

  /** With output going to a buffer. */
  public Console capturing(ByteArrayOutputStream buffer) {
    return new Console(new Printer(buffer, false, false), err, inputIsTerminal, columns);
  }
}
