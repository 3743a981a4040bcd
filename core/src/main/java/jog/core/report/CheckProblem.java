package jog.core.report;

import jog.core.problem.ProblemDetail;
import jog.core.task.SourceKind;

/** The problems that only {@code --check} reports. */
public sealed interface CheckProblem extends ProblemDetail {
  record LockedSourceNotChecked() implements CheckProblem {
    @Override
    public String cause() {
      return "locked, and so not checked";
    }

    @Override
    public String fix() {
      return "Allow its code to run with jog --trust.";
    }
  }

  /**
   * Another file has a task of the same name, and takes precedence.
   *
   * @param source that of the shadowed task
   * @param winningFile as it is displayed
   */
  record ShadowedTask(String task, SourceKind source, String winningFile) implements CheckProblem {
    @Override
    public String cause() {
      return "`" + task + "` is shadowed by the one in " + winningFile;
    }

    @Override
    public String fix() {
      return "Rename one, or run this one with --from " + source.key() + ".";
    }
  }

  record UnlistedReference(String name, SourceKind source) implements CheckProblem {
    @Override
    public String cause() {
      return "`" + name + "` is not a listed task, so it goes to " + source.key();
    }

    @Override
    public String fix() {
      return "Check its spelling.";
    }
  }

  record ShadowedAlias(String alias, String winningName) implements CheckProblem {
    @Override
    public String cause() {
      return "the alias `" + alias + "` leads to `" + winningName + "` instead";
    }

    @Override
    public String fix() {
      return "Rename it.";
    }
  }
}
