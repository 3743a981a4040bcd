package jog.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.text.RawBytes;

/**
 * A project's last run. Its file holds fields that each end in a NUL, which a shell can write too:
 * the format, the task, the folder, the number of words, and the words.
 *
 * @param words what follows {@code jog} to run it again
 */
public record LastRun(String task, Path folder, List<String> words) {
  public static final String FORMAT = "jog-last-run " + StoredJson.VERSION;

  public static Optional<Path> file(Host host, Path project) {
    return Home.STATE.file(host, "last/" + Home.nameFor(project));
  }

  public static Optional<LastRun> read(Host host, Path project) {
    return file(host, project).stream()
        .flatMap(file -> Stream.of(ofKeptPlan(file), file))
        .filter(Files::isReadable)
        .flatMap(file -> parse(file, host.bytes(file)).stream())
        .findFirst();
  }

  /**
   * A shell cannot replace a file atomically, so a kept plan writes one beside it, which counts
   * only if it is whole.
   */
  public static Path ofKeptPlan(Path file) {
    return file.resolveSibling(Walk.name(file) + ".kept");
  }

  private static Optional<LastRun> parse(Path file, byte[] bytes) {
    List<String> fields = List.of(RawBytes.decode(bytes).split("\0", -1));
    if (fields.get(0).matches("jog-last-run \\d+") && !fields.get(0).equals(FORMAT)) {
      throw StoredJson.newer(Location.of(file), fields.get(0).split(" ")[1]);
    }
    return fields.size() > 5 && fields.get(3).equals(Integer.toString(fields.size() - 5))
        ? Optional.of(
            new LastRun(
                fields.get(1), Path.of(fields.get(2)), fields.subList(4, fields.size() - 1)))
        : Optional.empty();
  }

  /** A home that cannot be written to must not keep a task from running. */
  public void keep(Host host, Path project) {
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
          file != null && file.toFile().exists() ? Host.read(file.toFile()) : new byte[0];
      if (file != null && !Arrays.equals(before, bytes)) {
        parse(file, before);
        SafeFiles.locked(file, () -> SafeFiles.replace(file, bytes, false));
      }
      if (file != null && ofKeptPlan(file).toFile().exists()) {
        Files.delete(ofKeptPlan(file));
      }
    } catch (Refusal | IOException notKept) {
      // --again then repeats an earlier run, and shows which.
    }
  }
}
