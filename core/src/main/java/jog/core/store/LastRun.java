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
 * the format, the task, the folder, the number of words, and the words.
 *
 * @param words what follows {@code jog} to run it again
 */
public record LastRun(String task, Path folder, List<String> words) {
  public static final String FORMAT = "jog-last-run " + JsonStore.VERSION;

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
   * A shell cannot replace a file atomically, so a kept plan writes one beside it, which counts
   * only if it is whole.
   */
  public static Path cachedPlanFile(Path file) {
    return file.resolveSibling(FilePaths.name(file) + ".kept");
  }

  private static Optional<LastRun> parse(Path file, byte[] bytes) {
    List<String> fields = List.of(RawBytes.decode(bytes).split("\0", -1));
    if (fields.get(0).matches("jog-last-run \\d+") && !fields.get(0).equals(FORMAT)) {
      throw JsonStore.newer(Location.of(file), fields.get(0).split(" ")[1]);
    }
    return fields.size() > 5 && fields.get(3).equals(Integer.toString(fields.size() - 5))
        ? Optional.of(
            new LastRun(
                fields.get(1), Path.of(fields.get(2)), fields.subList(4, fields.size() - 1)))
        : Optional.empty();
  }

  /** A home that cannot be written to must not keep a task from running. */
  public void save(Host host, Path project) {
    Path file = file(host, project).orElse(null);
    byte[] bytes =
        RawBytes.encode(
            String.join(
                "\0",
                FORMAT,
                task,
                folder.toString(),
                Integer.toString(words.size()),
                String.join("\0", words),
                ""));
    try {
      byte[] before =
          file != null && file.toFile().exists() ? Host.readUpToLimit(file.toFile()) : new byte[0];
      if (file != null && !Arrays.equals(before, bytes)) {
        parse(file, before);
        AtomicFiles.withLock(file, () -> AtomicFiles.replace(file, bytes, false));
      }
      if (file != null && cachedPlanFile(file).toFile().exists()) {
        Files.delete(cachedPlanFile(file));
      }
    } catch (RefusalException | IOException notKept) {
      // --again then repeats an earlier run, and shows which.
    }
  }
}
