package jog.core.workflow;

import java.util.Optional;
import jog.core.exec.process.PtyOpener;
import jog.core.exec.process.SignalSource;
import jog.core.text.Console;

/**
 * What a run needs from the process around it.
 *
 * @param canHandOff whether a launcher is waiting to take over when the JVM ends
 * @param input bytes that take the place of standard input, if any
 * @param ptys gives the tasks in panes their terminals
 */
public record RunContext(
    Console console,
    SignalSource signals,
    boolean canHandOff,
    Optional<byte[]> input,
    PtyOpener ptys) {
  /** For runs that have no panes. */
  public RunContext(
      Console console, SignalSource signals, boolean canHandOff, Optional<byte[]> input) {
    this(console, signals, canHandOff, input, PtyOpener.NONE);
  }
}
