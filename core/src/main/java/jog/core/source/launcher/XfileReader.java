package jog.core.source.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.Walk;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.shell.Shlex;
import jog.core.source.Reader;
import jog.core.task.Source;
import jog.core.task.TaskFile;

/**
 * Reads x-launcher's {@code xfile}, and {@code ngsfile}.
 *
 * @param tool the tool that jog stands in for, or empty
 */
public record XfileReader(String tool) implements Reader {
  @Override
  public Source source() {
    return Source.XFILE;
  }

  @Override
  public List<String> fileNames() {
    return tool.equals("xf")
        ? List.of()
        : tool.equals("x") ? List.of("xfile") : List.of("xfile", "ngsfile");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Optional<Path> folder = Optional.of(Walk.parent(file));
    if (file.endsWith("ngsfile")) {
      return new Launch(
              "ngsfile", List.of("ngs", ".", Launch.ARGUMENTS), folder, unused -> Map.of())
          .asFile(file);
    }
    String text = host.read(file);
    Location at = new Location(file, 1, 1);
    List<String> words = new ArrayList<>();
    if (text.startsWith("#!")) {
      words.addAll(host.os() == Os.WINDOWS ? interpreter(text, at) : List.of());
      words.add(file.toString());
    } else if (text.startsWith("!") || text.startsWith(">")) {
      words.addAll(Shlex.split(text.substring(1), at));
    } else {
      throw new Refusal(
          at,
          "an xfile starts with `#!`, `!` or `>`",
          "Write a script with a shebang, or `!command`.");
    }
    words.add(Launch.ARGUMENTS);
    boolean moves = text.startsWith(">");
    return new Launch(
            "xfile",
            words,
            moves ? folder : Optional.empty(),
            caller -> moves ? Map.of("X_INVOCATION_DIR", caller.directory().toString()) : Map.of())
        .asFile(file);
  }

  /** Windows knows no shebang, so its program is looked for by name. */
  private static List<String> interpreter(String text, Location at) {
    return Shlex.split(text.lines().findFirst().orElse("#!").substring(2), at).stream()
        .map(word -> word.startsWith("/") ? word.substring(word.lastIndexOf('/') + 1) : word)
        .dropWhile("env"::equals)
        .toList();
  }
}
