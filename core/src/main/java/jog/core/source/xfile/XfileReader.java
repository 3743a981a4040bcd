package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.WordSplitter;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;

/** Reads x-launcher's {@code xfile}, and {@code ngsfile}. */
public record XfileReader(ToolBehavior.CatchAllFiles wanted) implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.XFILE;
  }

  @Override
  public List<String> fileNames() {
    return switch (wanted) {
      case ALL -> List.of("xfile", "ngsfile");
      case XFILE_ONLY -> List.of("xfile");
      case XF_RULES_ONLY -> List.of();
    };
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Optional<Path> folder = Optional.of(FilePaths.parent(file));
    if (file.endsWith("ngsfile")) {
      return new CatchAllRecipe(
              "ngsfile", List.of("ngs", ".", CatchAllRecipe.ARGUMENTS), folder, unused -> Map.of())
          .asFile(file);
    }
    String text = host.readText(file);
    Location at = new Location(file, 1, 1);
    List<String> words = new ArrayList<>();
    if (text.startsWith("#!")) {
      words.addAll(host.os() == Os.WINDOWS ? interpreter(text, at) : List.of());
      words.add(file.toString());
    } else if (text.startsWith("!") || text.startsWith(">")) {
      words.addAll(WordSplitter.split(text.substring(1), at));
    } else {
      throw new RefusalException(
          at,
          "an xfile starts with `#!`, `!` or `>`",
          "Write a script with a shebang, or `!command`.");
    }
    words.add(CatchAllRecipe.ARGUMENTS);
    boolean moves = text.startsWith(">");
    return new CatchAllRecipe(
            "xfile",
            words,
            moves ? folder : Optional.empty(),
            caller -> moves ? Map.of("X_INVOCATION_DIR", caller.directory().toString()) : Map.of())
        .asFile(file);
  }

  /** Windows knows no shebang, so its program is looked for by name. */
  private static List<String> interpreter(String text, Location at) {
    return WordSplitter.split(text.lines().findFirst().orElse("#!").substring(2), at).stream()
        .map(word -> word.startsWith("/") ? word.substring(word.lastIndexOf('/') + 1) : word)
        .dropWhile("env"::equals)
        .toList();
  }
}
