package jog.core.host;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Problems with paths, with reading files, and with running Node.js. */
public sealed interface HostProblem extends ProblemDetail {
  record NoSuchFolder(Path folder) implements HostProblem {
    @Override
    public String cause() {
      return "there is no folder " + folder;
    }
  }

  record InvalidPath(String text) implements HostProblem {
    @Override
    public String cause() {
      return "`" + text + "` is not a path";
    }
  }

  record NoHomeForTilde() implements HostProblem {
    @Override
    public String cause() {
      return "`~` has no meaning here";
    }

    @Override
    public String fix() {
      return "Set HOME.";
    }
  }

  record FolderInsteadOfFile() implements HostProblem {
    @Override
    public String cause() {
      return "this is a folder, not a file";
    }

    @Override
    public String fix() {
      return "Rename or remove it.";
    }
  }

  record DanglingLink() implements HostProblem {
    @Override
    public String cause() {
      return "this link points to nothing";
    }

    @Override
    public String fix() {
      return "Restore its target, or remove it.";
    }
  }

  record FileTooLarge() implements HostProblem {
    @Override
    public String cause() {
      return "the file is larger than " + (Limits.MAX_FILE_BYTES >> 20) + " MB";
    }

    @Override
    public String fix() {
      return "Split it.";
    }
  }

  record TooManyLines() implements HostProblem {
    @Override
    public String cause() {
      return "the file has more than " + Limits.MAX_LINES + " lines";
    }

    @Override
    public String fix() {
      return "Split it.";
    }
  }

  record MergeConflict() implements HostProblem {
    @Override
    public String cause() {
      return "a merge conflict starts here";
    }

    @Override
    public String fix() {
      return "Resolve it, and remove the markers.";
    }
  }

  record NotUtf8() implements HostProblem {
    @Override
    public String cause() {
      return "this line is not UTF-8, so the file is read as Windows-1252";
    }

    @Override
    public String fix() {
      return "Save it as UTF-8. Text in another encoding, such as Windows-1251, GBK or Shift JIS, is garbled.";
    }
  }

  record NodeNotFound() implements HostProblem {
    @Override
    public String cause() {
      return "this file is JavaScript, and there is no `node` on PATH";
    }

    @Override
    public String fix() {
      return "Install Node.js.";
    }
  }

  record NodeIoFailure(IOException failure) implements HostProblem {
    @Override
    public String cause() {
      return "cannot run node on it: " + failure.getMessage();
    }
  }

  /** The file threw an exception, whose first line is the message. */
  record JavaScriptError(String message) implements HostProblem {
    @Override
    public String cause() {
      return message;
    }
  }

  record JavaScriptWithoutResult() implements HostProblem {
    @Override
    public String cause() {
      return "it ended without a result";
    }

    @Override
    public String fix() {
      return "Look for process.exit(), or a promise that never settles.";
    }
  }

  record JavaScriptTimeout(Duration timeout) implements HostProblem {
    @Override
    public String cause() {
      return "it did not finish loading within " + timeout.toSeconds() + " s";
    }

    @Override
    public String fix() {
      return "Look for an endless loop, or work at its top level.";
    }
  }

  record JavaScriptInterrupted() implements HostProblem {
    @Override
    public String cause() {
      return "loading it was interrupted";
    }
  }
}
