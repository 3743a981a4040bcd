package jog.core.task;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.problem.Location;

/** A placeholder for the tasks of a JavaScript source that the user has not trusted. */
public record LockedRecipe(Path source, List<Path> codeFiles) implements Recipe {
  public static final String DESCRIPTION =
      "Locked: listing its tasks runs its code. Allow that with jog --trust";

  /** A file whose only task is this placeholder, named after the file. */
  public static TaskFile taskFile(SourceKind source, Path file, List<Path> codeFiles) {
    return TaskFile.of(
        source,
        file,
        List.of(
            new Task(
                FilePaths.name(file),
                source,
                Location.of(file),
                Metadata.ofDescription(DESCRIPTION),
                new LockedRecipe(file, codeFiles))));
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    return List.of();
  }
}
