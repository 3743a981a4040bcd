package jog.core.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Runs a project's JavaScript file in the user's Node.js, through one of jog's helper scripts. */
public record NodeJsRunner(Host host) {
  /** Starts the line on which common.js prints "ok JSON", or "LINE MESSAGE" for an exception. */
  private static final String RESULT_MARKER = "\njog-result-7f3a:";

  private static final int MAX_OUTPUT_BYTES = 4 * Limits.MAX_FILE_BYTES;
  private static final int POLL_MILLIS = 2;

  /**
   * Returns the command that runs a helper on a file. The helper's arguments can be appended.
   *
   * @param helper the name of a script among this package's resources, without {@code .js}
   */
  public List<String> command(String helper, Path file) {
    Path node = SearchPath.of(host).find("node").orElse(null);
    if (node == null) {
      throw new RefusalException(Location.of(file), new HostProblem.NodeNotFound());
    }
    String script = readScript("common") + readScript(helper);
    return List.of(node.toString(), "-e", script, "--", file.toString());
  }

  /** Runs a helper on a file, and parses its result. Whatever else the file prints is dropped. */
  public <T> T evaluate(
      String helper,
      Path file,
      List<String> arguments,
      Duration timeout,
      Function<String, T> parser) {
    List<String> command = new ArrayList<>(command(helper, file));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(host.directory().toFile()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(host.environment());
    try {
      return parser.apply(extractResult(run(builder, file, timeout), file));
    } catch (IOException e) {
      throw new RefusalException(Location.of(file), new HostProblem.NodeIoFailure(e));
    }
  }

  private static String extractResult(String output, Path file) {
    int marker = output.lastIndexOf(RESULT_MARKER);
    if (marker < 0) {
      throw new RefusalException(Location.of(file), new HostProblem.JavaScriptWithoutResult());
    }
    String line = output.substring(marker + RESULT_MARKER.length()).lines().findFirst().orElse("");
    String[] fields = line.split(" ", 2);
    if (!fields[0].equals("ok")) {
      throw new RefusalException(
          new Location(file, Integer.parseInt(fields[0]), 0),
          new HostProblem.JavaScriptError(fields[1]));
    }
    return fields[1];
  }

  private static String run(ProcessBuilder builder, Path file, Duration timeout)
      throws IOException {
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      BackgroundTask reader = BackgroundTask.start(() -> readUntilExit(process, output));
      if (!reader.join(timeout.toMillis())) {
        throw new RefusalException(Location.of(file), new HostProblem.JavaScriptTimeout(timeout));
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new RefusalException(Location.of(file), new HostProblem.JavaScriptInterrupted());
      }
      return output.toString(UTF_8);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
  }

  /**
   * Reads only what is available: a background process that the file started may hold the pipe
   * open, so a blocking read could outlast Node.
   */
  private static void readUntilExit(Process process, ByteArrayOutputStream output) {
    InputStream pipe = process.getInputStream();
    try {
      boolean exited = false;
      while (!exited && output.size() < MAX_OUTPUT_BYTES) {
        // The exit is checked before the read, so that the last read gets all that Node wrote.
        exited = process.waitFor(pipe.available() > 0 ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
        output.writeBytes(pipe.readNBytes(pipe.available()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String readScript(String name) {
    try (InputStream in =
        Objects.requireNonNull(NodeJsRunner.class.getResourceAsStream(name + ".js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
