package jog.core.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.Limits;

/** Runs a step for what it prints. */
public final class Capture {
  /** How it went. */
  public record Result(int status, String output, String errors) {
    /** Its lines as a variable's choices; none if it failed. */
    public List<String> choices() {
      return status != 0
          ? List.of()
          : output.lines().map(String::strip).filter(line -> !line.isEmpty()).distinct().toList();
    }

    public String whyNoChoices() {
      return (status == 0
              ? "No choices were found"
              : "The choices could not be listed (" + complaint() + ")")
          + ". Type the answer.";
    }

    /** The last thing that it complained of. */
    public String complaint() {
      return errors
          .lines()
          .filter(line -> !line.isBlank())
          .reduce((first, last) -> last)
          .orElse("status " + status);
    }
  }

  private final CancellationToken token = new CancellationToken();
  private final FutureTask<Result> result;

  private Capture(Host host, Step.Run run) {
    result = inBackground(() -> collect(host, run));
  }

  public static Capture start(Host host, Step.Run run) {
    return new Capture(host, run);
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
      return Optional.of(new Result(1, "", String.valueOf(e.getCause())));
    }
  }

  public Result await() {
    return poll(Long.MAX_VALUE).orElseThrow();
  }

  public void cancel() {
    token.cancel(Signal.KILL);
  }

  private Result collect(Host host, Step.Run run) throws InterruptedException, ExecutionException {
    try {
      Child child = new Spawner(host).start(run, Spawner.Wiring.PIPED);
      Thread atExit = new Thread(this::cancel);
      Runtime.getRuntime().addShutdownHook(atExit);
      SignalSource.Subscription passing = token.onCancel(child::signal);
      try (passing) {
        FutureTask<String> output = inBackground(() -> text(child.output()));
        FutureTask<String> errors = inBackground(() -> text(child.errors()));
        return new Result(child.await(), output.get(), errors.get());
      } finally {
        Runtime.getRuntime().removeShutdownHook(atExit);
      }
    } catch (Child.NotStarted failure) {
      return new Result(failure.status(), "", failure.line());
    }
  }

  /** Closing the pipe ends a process that prints without end. */
  private static String text(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readNBytes(Limits.MAX_FILE_BYTES), UTF_8);
    }
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    BackgroundTask.start(task);
    return task;
  }
}
