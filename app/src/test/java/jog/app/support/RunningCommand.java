package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A command that has been started, with its output going to files. */
public record RunningCommand(Process process, Path outFile, Path errFile) {
  public String out() {
    return Sandbox.text(outFile);
  }

  public RunningCommand awaitOutput(String text) {
    Wait.until(() -> out().contains(text), () -> text + " in " + out() + Sandbox.text(errFile));
    return this;
  }

  public RunningCommand signal(String name) throws IOException, InterruptedException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start();
    assertThat(kill.waitFor()).as("the status of kill, after %s", out()).isZero();
    return this;
  }

  public CommandResult end() {
    Wait.until(
        () -> {
          try {
            return process.waitFor(1, TimeUnit.SECONDS);
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
        },
        () -> "the end, after " + out() + Sandbox.text(errFile));
    return new CommandResult(process.exitValue(), out(), Sandbox.text(errFile));
  }
}
