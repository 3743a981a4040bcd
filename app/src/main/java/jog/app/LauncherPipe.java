package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import jog.core.exec.process.ShellKill;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;

/** The link to {@code bin/jog}, which waits for a script on descriptor 9. */
final class LauncherPipe {
  private static final Path PIPE = Path.of("/dev/fd/9");
  private static final long POLL_NANOS = 20_000_000;

  private LauncherPipe() {}

  static File file() {
    return PIPE.toFile();
  }

  /** From now on the JVM ends when the launcher does, as after a TERM meant for jog. */
  static void exitWithLauncher(long launcherPid) {
    // A bare thread: a hand-off needs no other, and BackgroundTask's pool would slow each start.
    Thread watcher =
        new Thread(
            () -> {
              // Most runs are over before the first check, and so never load what it needs.
              LockSupport.parkNanos(5 * POLL_NANOS);
              do {
                LockSupport.parkNanos(POLL_NANOS);
              } while (isWaiting(launcherPid));
              System.exit(Signal.TERM.status());
            },
            "launcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** The launcher is the parent, or a further ancestor where {@code java} is a script. */
  private static boolean isWaiting(long launcherPid) {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    if (ancestor.isEmpty()) {
      // On Linux without /proc the JDK sees no process. Asking a shell takes one, so do it seldom.
      LockSupport.parkNanos(25 * POLL_NANOS);
      return ShellKill.reaches(launcherPid);
    }
    while (ancestor.isPresent() && ancestor.get().pid() != launcherPid) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }

  /**
   * The same signals, but the launcher learns of an INT that is handled, and so outlives it too.
   */
  static SignalSource reportingInterrupts(SignalSource signals) {
    return handler ->
        signals.subscribe(
            signal -> {
              try {
                if (signal == Signal.INT) {
                  sendScript("# interrupt handled\n");
                }
              } finally {
                handler.accept(signal);
              }
            });
  }

  /** The launcher runs the script once the JVM has ended. */
  static void sendScript(String script) {
    try (OutputStream pipe = new FileOutputStream(PIPE.toFile(), true)) {
      pipe.write(script.getBytes(UTF_8));
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.HAND_OFF, PIPE, e);
    }
  }

  /** The launcher replaces itself with a second JVM for the same command line. */
  static void sendRestart(String resumeState) {
    sendScript(
        "export _jog_resume=" + PosixQuoting.quote(resumeState) + "\n_jog_become_java \"$@\"\n");
  }
}
