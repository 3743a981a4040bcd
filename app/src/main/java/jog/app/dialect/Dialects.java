package jog.app.dialect;

import java.io.IOError;
import java.util.List;
import jog.app.cli.Jog;
import jog.core.host.Host;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;
import jog.core.run.Desk;

/** Picks whose command line this is, and lets no failure out as a stack trace. */
public final class Dialects {
  private static final List<String> TOOLS = List.of("npm", "nps", "p-s", "package-scripts");

  private Dialects() {}

  /** Returns the exit status. */
  public static int run(List<String> words, Host host, Desk desk) {
    try {
      String first = words.isEmpty() ? "" : words.get(0);
      if (first.startsWith("--as=")) {
        return standIn(
            first.substring("--as=".length()), words.subList(1, words.size()), host, desk);
      } else if (first.equals("--as") && words.size() > 1) {
        return standIn(words.get(1), words.subList(2, words.size()), host, desk);
      }
      return Jog.run(words, List.of(), host, desk);
    } catch (Refusal refusal) {
      return desk.refuse(refusal, host);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | IOError failure) {
      Refusal refusal =
          new Refusal("jog failed: " + failure, "This is a fault in jog. JOG_DEBUG=1 shows where.");
      refusal.initCause(failure);
      return desk.refuse(refusal, host);
    }
  }

  private static int standIn(String tool, List<String> words, Host host, Desk desk) {
    return named(tool).run(words, new Stand(tool, host, desk));
  }

  private static Dialect named(String tool) {
    return switch (tool) {
      case "npm" -> new Npm();
      case "nps", "p-s", "package-scripts" -> new Nps();
      default ->
          throw new Refusal(
              "jog cannot stand in for `" + tool + "`",
              Nearest.hint(tool, TOOLS, "It knows " + String.join(", ", TOOLS) + "."));
    };
  }
}
