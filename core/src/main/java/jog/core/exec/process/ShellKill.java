package jog.core.exec.process;

import java.io.IOException;

/** Uses the shell's kill, since Java can neither send INT nor signal a group. */
public final class ShellKill {
  private ShellKill() {}

  /** Whether there is such a process, or for a negative number such a group. Zombies count. */
  public static boolean reaches(long target) {
    return send("0", target);
  }

  /** Returns whether it worked. */
  static boolean send(Signal signal, long target) {
    return send(signal.name(), target);
  }

  /** The same for a signal's name without {@code SIG}. */
  static boolean send(String signal, long target) {
    try {
      return new ProcessBuilder(
                  "/bin/sh", "-c", "kill -\"$0\" \"$1\"", signal, Long.toString(target))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
