package jog.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.store.AtomicFiles;

/** Writes a file into the user's project, and says so. */
final class ProjectFileWriter {
  private ProjectFileWriter() {}

  static void write(CommandContext context, Path file, byte[] bytes, boolean quiet) {
    try {
      AtomicFiles.writeProjectFile(file, bytes);
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.WRITE, file, e);
    }
    if (!quiet) {
      context.app().printNotice("Wrote " + context.project().host().displayPath(file));
    }
  }
}
