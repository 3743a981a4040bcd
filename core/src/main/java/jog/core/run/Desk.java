package jog.core.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import jog.core.ask.Person;
import jog.core.exec.process.SignalSource;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.text.Console;
import jog.core.text.Line;

/**
 * What jog works with, beside the project.
 *
 * @param launcher absent where the JVM has to run plans itself
 * @param replay what was given to {@link Launcher#restart} before this start, or empty
 */
public record Desk(
    Console console,
    Person person,
    SignalSource signals,
    Optional<Launcher> launcher,
    String replay) {
  public Desk with(Console other) {
    return new Desk(other, person, signals, launcher, replay);
  }

  /** Tells the user, and returns the status. */
  public int refuse(RefusalException refusal, Host host) {
    console.err().print(ProblemText.of(refusal.problems(), host));
    if (host.nonEmptyEnv("JOG_DEBUG").isPresent()) {
      StringWriter trace = new StringWriter();
      refusal.printStackTrace(new PrintWriter(trace));
      console.err().write(trace.toString());
    }
    return RefusalException.STATUS;
  }

  /** Asks, unless {@code --yes} has answered; refuses where nobody can be asked. */
  public boolean confirms(String question, boolean agreed) {
    if (!agreed && !console.canAsk()) {
      throw new RefusalException(
          "there is no terminal to ask on: " + question, "Agree with --yes.");
    }
    return agreed || person.agrees(question);
  }

  public void remark(String text, boolean quiet) {
    if (!quiet) {
      console.err().print(Line.of(text));
    }
  }
}
