package jog.core.source;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.nrun.NrunSettings;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.store.TrustStore;
import jog.core.task.LockedRecipe;
import jog.core.task.SourceKind;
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
      if (reader.kind() == SourceKind.NPM) {
        return new NrunSettings(host, config, FilePaths.parent(file), options.nrunSections())
            .applyTo(loaded);
      }
      return loaded;
    } catch (RefusalException refusal) {
      return TaskFile.ofProblems(reader.kind(), file, refusal.problems());
    }
  }

  private boolean isLocked(Path file, List<Path> codeFiles) {
    return !codeFiles.isEmpty()
        && !options.allowsEvaluation()
        && !new TrustStore(host).isTrusted(file, codeFiles);
  }
}
