package jog.core.text;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * jog's standard output, for results, and its standard error, for messages.
 *
 * @param inputIsTerminal whether standard input is a terminal
 * @param columns the width of the terminal, queried only when needed
 */
public record Console(Printer out, Printer err, boolean inputIsTerminal, IntSupplier columns) {
  /** Whether the user can be prompted. */
  public boolean canAsk() {
    return inputIsTerminal && (err.isTerminal() || out.isTerminal());
  }

  public Console withColour(boolean enabled) {
    return new Console(out.withColour(enabled), err.withColour(enabled), inputIsTerminal, columns);
  }

  /** Returns a console whose standard output goes to a buffer. */
  public Console capturing(ByteArrayOutputStream buffer) {
    return new Console(new Printer(buffer, false, false), err, inputIsTerminal, columns);
  }

  /** Prints to standard output. On a terminal, long lines go on below their own start. */
  public void printWrapped(List<Line> lines) {
    int width = out.isTerminal() ? columns.getAsInt() : 0;
    List<Line> wrapped = new ArrayList<>();
    for (Line line : lines) {
      wrapped.addAll(width > 0 ? line.wrapped(width, 2) : List.of(line));
    }
    out.print(wrapped);
  }
}
