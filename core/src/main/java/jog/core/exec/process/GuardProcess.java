package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import jog.core.host.Host;
import jog.core.host.Os;

/**
 * A shell that cleans up when this JVM dies without doing so itself. It reads lines from a pipe,
 * which the system closes however the JVM ends.
 */
public final class GuardProcess {
  /** Where it can have no session of its own, the terminal's signals reach it. */
  private static final String IGNORE_SIGNALS = "trap '' HUP INT QUIT TERM TSTP TTOU PIPE\n";

  private static final int EXIT_WAIT_MILLIS = 100;

  private final Process shell;

  private GuardProcess(Process shell) {
    this.shell = shell;
  }

  /** Empty if it cannot start; jog then works without it. */
  public static Optional<GuardProcess> start(
      Host host, String script, ProcessBuilder.Redirect out, ProcessBuilder.Redirect err) {
    if (host.os() == Os.WINDOWS) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>(SessionLauncher.prefix(host));
    words.addAll(List.of("/bin/sh", "-c", IGNORE_SIGNALS + script, "jog-guard"));
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(new File("/")).redirectOutput(out).redirectError(err);
    builder.environment().put("PATH", SessionLauncher.path(host).value());
    // These would change how the shell and ps behave.
    for (String name : List.of("SHELLOPTS", "COMMAND_MODE", "PS_PERSONALITY")) {
      builder.environment().remove(name);
    }
    try {
      return Optional.of(new GuardProcess(builder.start()));
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }

  public void send(String line) {
    try {
      shell.getOutputStream().write((line + "\n").getBytes(UTF_8));
      shell.getOutputStream().flush();
    } catch (IOException killed) {
      // jog works without it.
    }
  }

  /** Closes the pipe and waits, since a JVM that exits beside a live child takes 300 ms longer. */
  public void close() {
    try {
      shell.getOutputStream().close();
      shell.waitFor(EXIT_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (IOException killed) {
      // It has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
