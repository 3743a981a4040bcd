package jog.core.exec.process;

import java.io.IOException;
import java.nio.file.Path;
import jog.core.problem.RefusalException;
import jog.core.text.ControlCharacters;

/** Why a process could not start, with the status and the wording that a shell would give. */
public sealed interface StartFailure {
  int NOT_EXECUTABLE = 126;
  int NOT_FOUND = 127;

  int status();

  /** A whole line for the user. */
  String message();

  record FolderNotFound(Path folder) implements StartFailure {
    @Override
    public int status() {
      return RefusalException.STATUS;
    }

    @Override
    public String message() {
      return "jog: error: there is no folder " + ControlCharacters.escape(folder.toString());
    }
  }

  record ProgramNotFound(String program) implements StartFailure {
    @Override
    public int status() {
      return NOT_FOUND;
    }

    @Override
    public String message() {
      String advice =
          switch (program) {
            case "ngs" -> ". Install NGS, the Next Generation Shell, from ngs-lang.org.";
            case "task" -> ". Install Task from taskfile.dev.";
            case "just", "make", "deno", "composer", "yarn", "pnpm", "bun" ->
                ". Install it to run this task.";
            default -> "";
          };
      return "jog: " + ControlCharacters.escape(program) + ": command not found" + advice;
    }
  }

  record PermissionDenied(String program) implements StartFailure {
    @Override
    public int status() {
      return NOT_EXECUTABLE;
    }

    @Override
    public String message() {
      return "jog: " + ControlCharacters.escape(program) + ": permission denied";
    }
  }

  record SystemError(IOException error) implements StartFailure {
    @Override
    public int status() {
      return NOT_EXECUTABLE;
    }

    @Override
    public String message() {
      return "jog: " + ControlCharacters.escape(String.valueOf(error.getMessage()));
    }
  }
}
