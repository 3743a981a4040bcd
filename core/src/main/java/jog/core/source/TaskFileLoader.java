package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.nrun.NrunSettings;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.store.TrustStore;
import jog.core.task.LockedRecipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Loads one task file. It never throws a refusal, so that a broken file hides no other. */
record TaskFileLoader(Host host, Config config, LoadOptions options, Mode mode) {
  /** Which of a reader's methods is called. */
  enum Mode {
    /** {@link SourceReader#read}. */
    NORMAL,
    /** {@link SourceReader#readForCheck}. */
    CHECK
  }

  /** The file's tasks; or its errors; or a locked placeholder, if its code is not trusted. */
  TaskFile load(SourceReader reader, Path file) {

    try {
      List<Path> codeFiles = reader.codeFiles(host, file);
      if (isLocked(file, codeFiles)) {
        return LockedRecipe.taskFile(reader.kind(), file, codeFiles);
      }
      TaskFile loaded =
          mode == Mode.CHECK ? reader.readForCheck(host, file) : reader.read(host, file);
      // Another tool reads its file for itself, so there a wrong guess garbles only what is shown.
      if (mode == Mode.CHECK || !reader.kind().isRunByItsTool()) {
        loaded = withEncodingWarnings(loaded);
      }
      if (reader.kind() == SourceKind.NPM) {
        return new NrunSettings(host, config, FilePaths.parent(file), options.nrunSections())
            .applyTo(loaded);
      }
      return loaded;
    } catch (RefusalException refusal) {
      return TaskFile.ofProblems(reader.kind(), file, refusal.problems());
    }
  }

  /** Covers the file, and those that it includes tasks from. */
  private TaskFile withEncodingWarnings(TaskFile loaded) {
    Set<Path> files = new LinkedHashSet<>();
    files.add(loaded.path());
    for (Task task : loaded.tasks()) {
      files.add(task.location().file());
    }
    List<Problem> problems = new ArrayList<>(loaded.problems());
    for (Path file : files) {
      Optional<Problem> warning = host.encodingWarning(file);
      if (warning.isPresent()) {
        problems.add(warning.get());
      }
    }
    return loaded.withProblems(List.copyOf(problems));
  }

  private boolean isLocked(Path file, List<Path> codeFiles) {
    return !codeFiles.isEmpty()
        && !options.allowsEvaluation()
        && !new TrustStore(host).isTrusted(file, codeFiles);
  }

  /** A warning in place of a file that another user may have put in a shared folder. */
  Optional<TaskFile> skipIfForeign(SourceReader reader, Path folder, Path file) {
    // For a nested path such as .jog/scripts, the owner of .jog is what matters.
    Path directChild = folder.resolve(folder.relativize(file).getName(0));
    if (!host.isForeignInSharedFolder(directChild)) {
      return Optional.empty();
    }
    Problem skipped = Problem.warning(Location.of(file), new ProjectProblem.ForeignFileSkipped());
    return Optional.of(TaskFile.ofProblems(reader.kind(), file, List.of(skipped)));
  }
}
