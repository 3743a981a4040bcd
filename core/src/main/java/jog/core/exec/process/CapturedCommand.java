package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.Limits;
import org.jspecify.annotations.Nullable;

/** A command that runs in the background, with no input, for what it prints. */
public final class CapturedCommand {
  /** What a command printed, and how it ended. */
  public record Result(int status, String output, String errors) {
    /** The last line on standard error, or else the status. */
    public String lastError() {
      return errors
          .lines()
          .filter(line -> !line.isBlank())
          .reduce((first, last) -> last)
          .orElse("status " + status);
    }
  }

  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private final Thread shutdownHook = new Thread(this::cancel);
  private volatile @Nullable ChildProcess child;

  private CapturedCommand() {}

  public static CapturedCommand start(Host host, Step.Run run) {
    CapturedCommand command = new CapturedCommand();
    // The child has a session of its own, so nothing else would end it along with jog.
    Runtime.getRuntime().addShutdownHook(command.shutdownHook);
    try {
      ChildStreams streams =
          new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.BOTH_PIPED, false);
      command.child = new SystemProcessStarter(host).start(run, streams, command.new Collector());
    } catch (ProcessStartException e) {
      command.complete(new Result(e.failure().status(), "", e.failure().message()));
    }
    return command;
  }

  /** Waits at most this long for the end. */
  public Optional<Result> poll(long millis) {
    try {
      return Optional.of(result.get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      return Optional.of(new Result(Signal.KILL.status(), "", ""));
    } catch (ExecutionException e) {
      throw new IllegalStateException("Failures are reported as results", e);
    }
  }

  public Result await() {
    return poll(Long.MAX_VALUE).orElseThrow();
  }

  /** Kills the command and its descendants, unless it has ended. */
  public void cancel() {
    ChildProcess started = child;
    if (started != null && !result.isDone()) {
      started.signal(Signal.KILL);
    }
  }

  private void complete(Result ended) {
    result.complete(ended);
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is what ended the command.
    }
  }

  private final class Collector implements ProcessListener {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    @Override
    public boolean output(Channel channel, byte[] buffer, int length) {
      ByteArrayOutputStream collected = channel == Channel.STDOUT ? output : errors;
      collected.write(buffer, 0, length);
      // Closing the pipe ends a process that prints without end.
      return collected.size() < Limits.MAX_FILE_BYTES;
    }

    @Override
    public void exited(int status) {
      complete(new Result(status, output.toString(UTF_8), errors.toString(UTF_8)));
    }

    @Override
    public void failed(Throwable failure) {
      complete(new Result(1, "", failure.toString()));
    }
  }
}
