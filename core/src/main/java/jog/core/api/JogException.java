package jog.core.api;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.text.Line;

/**
 * Thrown when jog refuses a request. The message has the file, line and fix where they are known.
 */
public final class JogException extends RuntimeException {
  private JogException(String message, RefusalException cause) {
    super(message, cause);
  }

  /** Does the work, and turns an internal refusal into this public exception. */
  static <T> T wrapRefusals(Host host, Supplier<T> work) {
    try {
      return work.get();
    } catch (RefusalException refusal) {
      throw new JogException(
          ProblemText.of(refusal.problems(), host).stream()
              .map(Line::plain)
              .collect(Collectors.joining("\n")),
          refusal);
    }
  }
}
