package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import jog.core.host.BackgroundTask;

/**
 * A command on a pseudo-terminal. A shell leads its session and its process group, and has the pid.
 * When a session's leader ends, the system hangs up what the command left in the background, so the
 * shell only reports the status, and stays until it is {@linkplain #release released}.
 */
final class PtyProcess extends Process {
  /** For {@link ShellWrapper}, with the terminal's name as {@code $0}. */
  static final String LEADER_SCRIPT =
      """
      exec 3<>"$0"
      trap : HUP INT QUIT TERM
      if (exec "$@" <&3 >&3 2>&3 3>&-); then set -- 0; else set -- $?; fi
      trap '' HUP INT QUIT TERM
      echo "$1"
      exec 3>&- >&-
      read -r _
      """;

  private final Process leader;
  private final Pty pty;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile int status;

  PtyProcess(Process leader, Pty pty) {
    this.leader = leader;
    this.pty = pty;
    BackgroundTask.start(
        () -> {
          status = readStatus();
          ended.countDown();
        });
  }

  private int readStatus() {
    try (InputStream report = leader.getInputStream()) {
      return Integer.parseInt(new String(report.readAllBytes(), US_ASCII).strip());
    } catch (IOException | NumberFormatException leaderKilled) {
      try {
        return leader.waitFor();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Signal.KILL.status();
      }
    }
  }

  /** Ends the session. The output then ends too, unless a daemon still holds the terminal. */
  void release() {
    pty.closeSlave();
    try {
      leader.getOutputStream().close();
    } catch (IOException leaderGone) {
      // That was the aim.
    }
  }

  @Override
  public InputStream getInputStream() {
    return pty.output();
  }

  @Override
  public InputStream getErrorStream() {
    return InputStream.nullInputStream();
  }

  @Override
  public OutputStream getOutputStream() {
    return pty.input();
  }

  @Override
  public int waitFor() throws InterruptedException {
    ended.await();
    return status;
  }

  @Override
  public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
    return ended.await(timeout, unit);
  }

  @Override
  public boolean isAlive() {
    return ended.getCount() > 0;
  }

  @Override
  public int exitValue() {
    if (isAlive()) {
      throw new IllegalThreadStateException("The command has not ended");
    }
    return status;
  }

  @Override
  public ProcessHandle toHandle() {
    return leader.toHandle();
  }

  @Override
  public void destroy() {
    throw new UnsupportedOperationException("Signals go through the ProcessTree");
  }
}
