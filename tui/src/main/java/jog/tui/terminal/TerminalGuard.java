package jog.tui.terminal;

import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.locks.LockSupport;
import jog.core.exec.process.GuardProcess;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;

/** Restores the terminal if the JVM dies while {@link Tty} has changed it, as by kill -9. */
final class TerminalGuard {
  /**
   * With the terminal on descriptor 3. The last line counts. The user's shell may have set modes of
   * its own by then, so they are only restored if they are still jog's.
   */
  private static final String SCRIPT =
      """
      set -f
      last=
      while read -r line; do last=$line; done
      [ -n "$last" ] || exit
      printf %b "${last#*|*|}" >&3
      $settle
      modes=" $(echo $(stty -a <&3)) "
      for mode in ${last%%|*}; do
        case $modes in *" $mode "*) ;; *) exit ;; esac
      done
      last=${last#*|}
      stty ${last%%|*} <&3
      """;

  /** Until the first frame has been drawn, which starting a process would delay by 8 ms. */
  private static final long START_DELAY_NANOS = 100_000_000;

  private final Host host;
  private final boolean onStdout;
  private final Optional<File> launcherPipe;
  private Optional<GuardProcess> process = Optional.empty();
  private String state = "";
  private boolean started;
  private boolean closed;

  /**
   * Starts nothing yet.
   *
   * @param launcherPipe held open, so that a waiting launcher ends after the terminal is restored
   */
  TerminalGuard(Host host, boolean onStdout, Optional<File> launcherPipe) {
    this.host = host;
    this.onStdout = onStdout;
    this.launcherPipe = launcherPipe;
  }

  void onChanged(Attributes original, Attributes changed, String resetSequence) {
    update(describe(original, changed, resetSequence));
  }

  void onRestored() {
    update("");
  }

  private synchronized void update(String line) {
    state = line;
    if (process.isPresent()) {
      process.get().send(line);
    } else if (!started) {
      started = true;
      BackgroundTask.start(
          () -> {
            LockSupport.parkNanos(START_DELAY_NANOS);
            start();
          });
    }
  }

  private synchronized void start() {
    if (closed) {
      return;
    }
    Redirect other =
        launcherPipe.isPresent() ? Redirect.appendTo(launcherPipe.get()) : Redirect.DISCARD;
    String setUp =
        (onStdout ? "exec 3>&1 4>&2" : "exec 3>&2 4>&1")
            + " >/dev/null 2>&1\n"
            // With no launcher, the user's shell wakes at the same moment. Let it set its modes.
            + (launcherPipe.isPresent() ? "settle=\n" : "settle='sleep 0.1'\n");
    process =
        GuardProcess.start(
            host,
            setUp + SCRIPT,
            onStdout ? Redirect.INHERIT : other,
            onStdout ? other : Redirect.INHERIT);
    update(state);
  }

  synchronized void close() {
    closed = true;
    if (process.isPresent()) {
      process.get().close();
    }
  }

  /** The modes to expect, stty's words that undo the change, and what to print; between bars. */
  static String describe(Attributes original, Attributes changed, String resetSequence) {
    StringJoiner expected = new StringJoiner(" ");
    StringJoiner undo = new StringJoiner(" ");
    for (LocalFlag flag :
        List.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG)) {
      expected.add(word(flag, changed.getLocalFlag(flag)));
      undo.add(word(flag, original.getLocalFlag(flag)));
    }
    for (InputFlag flag : InputFlag.values()) {
      if (original.getInputFlag(flag) != changed.getInputFlag(flag)) {
        undo.add(word(flag, original.getInputFlag(flag)));
      }
    }
    undo.add("min " + original.getControlChar(ControlChar.VMIN));
    undo.add("time " + original.getControlChar(ControlChar.VTIME));
    return expected + "|" + undo + "|" + resetSequence.replace("\\", "\\\\").replace("\n", "\\n");
  }

  private static String word(Enum<?> flag, boolean isSet) {
    return (isSet ? "" : "-") + flag.name().toLowerCase(Locale.ROOT);
  }
}
