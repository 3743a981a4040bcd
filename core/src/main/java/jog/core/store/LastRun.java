package jog.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.text.RawBytes;

/**
 * A project's last run. Its file holds fields that each end in a NUL, which a shell can write too:
 * the format, the task, the folder, the number of arguments, and the arguments.
 *
 * @param arguments jog's arguments for running it again
 */
public record LastRun(String task, Path folder, List<String> arguments) {
  public static final String FORMAT = "jog-last-run " + JsonStore.VERSION;

  /** The number of fields before the arguments. */
  private static final int HEADER_FIELDS = 4;

  /** The value of one of jog's own flags, which stand before the task's name. */
  public Optional<String> flagValue(String flag) {
    int index = arguments.indexOf(flag);
    return index >= 0 && index < arguments.indexOf(task)
        ? Optional.of(arguments.get(index + 1))
        : Optional.empty();
  }

  public static Optional<Path> file(Host host, Path project) {
    return StoreFolder.STATE.file(host, "last/" + StoreFolder.fileNameFor(project));
  }

  public static Optional<LastRun> read(Host host, Path project) {
    return file(host, project).stream()
        .flatMap(file -> Stream.of(cachedPlanFile(file), file))
        .filter(Files::isReadable)
        .flatMap(file -> parse(file, host.readBytes(file)).stream())
        .findFirst();
  }

  /**
   * The file in which a cached plan records its run. A shell cannot replace a file atomically, so
   * it writes this second one, which takes precedence if it is complete.
   */
  public static Path cachedPlanFile(Path file) {
    return file.resolveSibling(FilePaths.name(file) + ".kept");
  }

  private static Optional<LastRun> parse(Path file, byte[] bytes) {
    List<String> fields = List.of(RawBytes.decode(bytes).split("\0", -1));
    checkFormat(file, fields.get(0));
    // What follows the last NUL is not a field.
    int argumentCount = fields.size() - 1 - HEADER_FIELDS;
    if (argumentCount < 1 || !fields.get(3).equals(Integer.toString(argumentCount))) {
      return Optional.empty();
    }
    List<String> arguments = fields.subList(HEADER_FIELDS, HEADER_FIELDS + argumentCount);
    return Optional.of(new LastRun(fields.get(1), Path.of(fields.get(2)), arguments));
  }

  private static void checkFormat(Path file, String format) {
    if (!format.equals(FORMAT) && format.matches("jog-last-run \\d+")) {
      throw new RefusalException(
          Location.of(file), new StoreProblem.NewerFormat(format.split(" ")[1]));
    }
  }

  /** Saves the run if possible. A home that cannot be written to must not stop a task. */
  public void save(Host host, Path project) {
    Path file = file(host, project).orElse(null);
    if (file == null) {
      return;
    }
    byte[] bytes = serialize();
    try {
      byte[] previous = file.toFile().exists() ? Host.readUpToLimit(file.toFile()) : new byte[0];
      if (!Arrays.equals(previous, bytes)) {
        checkFormat(file, RawBytes.decode(previous).split("\0", 2)[0]);
        AtomicFiles.withLock(file, () -> AtomicFiles.replace(file, bytes, /* durable= */ false));
      }
      if (cachedPlanFile(file).toFile().exists()) {
        Files.delete(cachedPlanFile(file));
      }
    } catch (RefusalException | IOException notSaved) {
      // --again then repeats an earlier run, and shows which.
    }
  }

  private byte[] serialize() {
    String count = Integer.toString(arguments.size());
    return RawBytes.encode(
        String.join(
            "\0", FORMAT, task, folder.toString(), count, String.join("\0", arguments), ""));
  }
}
