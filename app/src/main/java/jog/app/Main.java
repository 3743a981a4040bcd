package jog.app;

import java.util.List;
import java.util.Locale;
import jog.app.workflow.AppContext;
import jog.app.workflow.ResumeState;
import jog.core.problem.RefusalException;
import jog.core.workflow.Outcome;

/** jog's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // With any other locale, Lanterna's first String.format takes 15 ms to load its data.
    Locale.setDefault(Locale.US);
    CurrentProcess process = new CurrentProcess();
    List<String> words = process.arguments(arguments);
    AppContext app = process.appContext(words);
    Outcome outcome = Application.run(words, process.host(), app);
    try {
      System.exit(deliver(outcome));
    } catch (RefusalException refusal) {
      app.printRefusal(refusal, process.host());
      System.exit(RefusalException.STATUS);
    }
  }

  /** Returns the JVM's exit status. After 0, the launcher runs whatever it has been sent. */
  private static int deliver(Outcome outcome) {
    if (outcome instanceof Outcome.HandedOff handedOff) {
      LauncherPipe.sendScript(handedOff.script());
      return 0;
    } else if (outcome instanceof Outcome.NeedsSupervisor restart) {
      LauncherPipe.sendRestart(ResumeState.serialize(restart));
      return 0;
    }
    return outcome.requireExitStatus();
  }
}
