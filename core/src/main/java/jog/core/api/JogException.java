package jog.core.api;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.text.Line;

/** jog refused. The message names the file, the line and the fix where it can. */
public final class JogException extends RuntimeException {
  private JogException(String message, RefusalException cause) {
    super(message, cause);
  }

  static <T> T translating(Host host, Supplier<T> work) {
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
