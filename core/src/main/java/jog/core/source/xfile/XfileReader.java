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
public record XfileReader(ToolBehavior.CatchAllFiles enabledFiles) implements SourceReader {
  private static final String XFILE = "xfile";
  private static final String NGSFILE = "ngsfile";

  @Override
  public SourceKind kind() {
    return SourceKind.XFILE;
  }

  @Override
  public List<String> fileNames() {
    return switch (enabledFiles) {
      case ALL -> List.of(XFILE, NGSFILE);
      case XFILE_ONLY -> List.of(XFILE);
      case XF_RULES_ONLY -> List.of();
    };
  }

  @Override
  public TaskFile read(Host host, Path file) {
    CatchAllRecipe recipe = file.endsWith(NGSFILE) ? ngsRecipe(file) : xfileRecipe(host, file);
    return recipe.toTaskFile(file);
  }

  private static CatchAllRecipe ngsRecipe(Path file) {
    List<String> command = List.of("ngs", ".", CatchAllRecipe.ARGUMENTS);
    return new CatchAllRecipe(NGSFILE, command, Optional.of(FilePaths.parent(file)));
  }

  private static CatchAllRecipe xfileRecipe(Host host, Path file) {
    String text = host.readText(file);
    List<String> command = new ArrayList<>(parseCommand(text, file, host.os()));
    command.add(CatchAllRecipe.ARGUMENTS);
    if (!text.startsWith(">")) {
      return new CatchAllRecipe(XFILE, command, Optional.empty());
    }
    // ">" runs the command in the file's folder, and tells it where it was called from.
    return new CatchAllRecipe(
        XFILE,
        command,
        Optional.of(FilePaths.parent(file)),
        currentFolder -> Map.of("X_INVOCATION_DIR", currentFolder.toString()));
  }

  private static List<String> parseCommand(String text, Path file, Os os) {
    Location start = new Location(file, 1, 1);
    if (text.startsWith("!") || text.startsWith(">")) {
      return WordSplitter.split(text.substring(1), start);
    }
    if (!text.startsWith("#!")) {
      throw new RefusalException(start, new XfileProblem.UnknownXfileMarker());
    }
    List<String> command = new ArrayList<>();
    if (os == Os.WINDOWS) {
      command.addAll(interpreter(text, start));
    }
    command.add(file.toString());
    return command;
  }

  /** Windows ignores a shebang, so its program is looked up on the PATH by name. */
  private static List<String> interpreter(String text, Location start) {
    String shebang = text.substring("#!".length()).lines().findFirst().orElse("");
    return WordSplitter.split(shebang, start).stream()
        .map(word -> word.startsWith("/") ? word.substring(word.lastIndexOf('/') + 1) : word)
        .dropWhile("env"::equals)
        .toList();
  }
}
