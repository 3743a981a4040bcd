package jog.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * The project's own Node, with the helper scripts that jog gives it. This is where project code
 * runs.
 */
public record NodeJsRunner(Host host) {
  private static final String MARK = "\njog-result-7f3a:";

  /** The words that run a helper, whose arguments follow. */
  public List<String> command(String helper, Path file) {
    Path node =
        SearchPath.of(host)
            .find("node")
            .orElseThrow(
                () ->
                    new RefusalException(
                        Location.of(file),
                        "this file is JavaScript, and there is no `node` on PATH",
                        "Install Node.js."));
    return List.of(
        node.toString(), "-e", resource("common") + resource(helper), "--", file.toString());
  }

  /** Runs a helper on a file, and parses its result. Whatever else the file prints is dropped. */
  public <T> T evaluate(
      String helper,
      Path file,
      List<String> arguments,
      Duration patience,
      Function<String, T> parser) {
    List<String> words = new ArrayList<>(command(helper, file));
    words.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(host.directory().toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(host.environment());
    String output = output(builder, file, patience);
    int mark = output.lastIndexOf(MARK);
    if (mark < 0) {
      throw new RefusalException(
          Location.of(file),
          "it ended without a result",
          "Look for process.exit(), or a promise that never settles.");
    }
    String[] result =
        output.substring(mark + MARK.length()).lines().findFirst().orElse("").split(" ", 2);
    if (!result[0].equals("ok")) {
      throw new RefusalException(new Location(file, Integer.parseInt(result[0]), 0), result[1], "");
    }
    return parser.apply(result[1]);
  }

  private static String output(ProcessBuilder builder, Path file, Duration patience) {
    try {
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        FutureTask<byte[]> reading =
            new FutureTask<>(() -> process.getInputStream().readNBytes(4 * Limits.MAX_FILE_BYTES));
        Thread thread = new Thread(reading, "node");
        thread.setDaemon(true);
        thread.start();
        return new String(reading.get(patience.toMillis(), TimeUnit.MILLISECONDS), UTF_8);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
      }
    } catch (TimeoutException e) {
      throw new RefusalException(
          Location.of(file),
          "it did not finish loading within " + patience.toSeconds() + " s",
          "Look for an endless loop, or work at its top level.");
    } catch (IOException | ExecutionException e) {
      throw new RefusalException(Location.of(file), "cannot run node on it: " + e.getMessage(), "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RefusalException(Location.of(file), "loading it was interrupted", "");
    }
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(NodeJsRunner.class.getResourceAsStream(name + ".js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
