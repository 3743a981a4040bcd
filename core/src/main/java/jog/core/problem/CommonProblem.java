package jog.core.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The problems that several areas share. */
public sealed interface CommonProblem extends ProblemDetail {
  /** What jog was doing when the system reported an error. */
  enum IoAction {
    READ("read it"),
    WRITE("write it"),
    LINK("make the links"),
    HAND_OFF("hand the command to the launcher");

    private final String text;

    IoAction(String text) {
      this.text = text;
    }
  }

  record IoFailure(IoAction action, IOException failure) implements CommonProblem {
    @Override
    public String cause() {
      return "cannot " + action.text + ": " + reason();
    }

    private String reason() {
      if (failure instanceof AccessDeniedException) {
        return "permission denied";
      } else if (failure instanceof NoSuchFileException) {
        return "no such file or folder";
      } else if (failure instanceof FileSystemException system && system.getReason() != null) {
        return system.getReason();
      }
      // java.io's messages have the form "path (reason)".
      return String.valueOf(failure.getMessage()).replaceFirst("(?s).* \\((.*)\\)$", "$1");
    }
  }

  record NoSuchFile() implements CommonProblem {
    @Override
    public String cause() {
      return "no such file";
    }
  }

  record FileExists() implements CommonProblem {
    @Override
    public String cause() {
      return "this file is there already";
    }

    @Override
    public String fix() {
      return "jog never overwrites it.";
    }
  }

  record TopLevelNotAnObject() implements CommonProblem {
    @Override
    public String cause() {
      return "the top level is not an object";
    }

    @Override
    public String fix() {
      return "It must start with `{`.";
    }
  }

  /**
   * A file exceeds {@link Limits#MAX_TASKS}.
   *
   * @param items what was counted, in the plural
   */
  record TooManyItems(String items) implements CommonProblem {
    @Override
    public String cause() {
      return "the file has more than " + Limits.MAX_TASKS + " " + items;
    }

    @Override
    public String fix() {
      return "Split it.";
    }
  }

  record InvalidRegex(String expression, String description) implements CommonProblem {
    @Override
    public String cause() {
      return "`" + expression + "` is not a regular expression: " + description;
    }
  }

  record RegexTooSlow(String expression) implements CommonProblem {
    @Override
    public String cause() {
      return "the regular expression `" + expression + "` takes too long";
    }

    @Override
    public String fix() {
      return "Avoid a repeat inside a repeat, such as (a+)+.";
    }
  }

  record InternalFailure(String exception) implements CommonProblem {
    @Override
    public String cause() {
      return "jog failed: " + exception;
    }

    @Override
    public String fix() {
      return "This is a fault in jog. JOG_DEBUG=1 shows where.";
    }
  }
}
