package jog.core.source.just;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads the recipes of a justfile, and of its imports and modules. */
public final class JustReader implements SourceReader {
  /** The files that a search found beside each other. One that {@code --file} names has none. */
  private final Map<Path, List<Path>> ambiguousFiles = new HashMap<>();

  @Override
  public SourceKind kind() {
    return SourceKind.JUST;
  }

  @Override
  public List<String> fileNames() {
    return JustfileSearch.FILE_NAMES;
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    List<Path> files = JustfileSearch.filesIn(host, folder);
    if (files.size() <= 1) {
      return files;
    }
    ambiguousFiles.put(files.get(0), files);
    return List.of(files.get(0));
  }

  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file).toLowerCase(Locale.ROOT);
    return name.equals("justfile") || name.endsWith(".justfile") || name.endsWith(".just");
  }

  @Override
  public TaskFile read(Host host, Path file) {
    TaskFile read = readForCheck(host, file);
    // What jog does not understand is left to just, so a run has nothing to warn of.
    return read.withProblems(read.problems().stream().filter(Problem::isError).toList());
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    List<Path> candidates = ambiguousFiles.get(file);
    if (candidates != null) {
      throw new RefusalException(
          Location.of(file),
          new JustProblem.SeveralFiles(candidates.stream().map(FilePaths::name).toList()));
    }
    JustModuleLoader.Result loaded = JustModuleLoader.load(host, file);
    JustTaskFactory factory = new JustTaskFactory(host, loaded.root());
    TaskFile recipes = JustTaskCollector.collect(factory, loaded.root());
    if (loaded.isBroken()) {
      return TaskFile.refusedByItsTool(SourceKind.JUST, file, recipes.tasks(), loaded.problems());
    }
    return recipes
        .withUnlisted(new JustUnlistedTasks(host, loaded.root(), factory))
        .withProblems(loaded.problems());
  }
}
