package jog.core.source;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;
import jog.core.task.SourceKind;

/** What can go wrong in finding a project's files and members. */
public sealed interface ProjectProblem extends ProblemDetail {
  record ForeignFileSkipped() implements ProjectProblem {
    @Override
    public String cause() {
      return "skipped: another user owns it, in a folder that anyone can write to";
    }

    @Override
    public String fix() {
      return "To use it anyway, name it with -f.";
    }
  }

  record ReaderFailed(SourceKind source, String exception) implements ProjectProblem {
    @Override
    public String cause() {
      return "jog failed to read this file: " + exception;
    }

    @Override
    public String fix() {
      return "This is a bug in jog. `skip-sources: ["
          + source.key()
          + "]` in a jog.yml turns the source off.";
    }
  }

  /** A broken file takes precedence over the file of the task, and might define the same name. */
  record ShadowedByBrokenFile(String taskName, SourceKind taskSource, String brokenFileName)
      implements ProjectProblem {
    @Override
    public String cause() {
      return "`" + taskName + "` may mean something else in " + brokenFileName;
    }

    @Override
    public String fix() {
      return "Mend that file, or add `--from " + taskSource.key() + "`.";
    }
  }

  record NoMemberMatches(String selector, List<String> memberNames) implements ProjectProblem {
    @Override
    public String cause() {
      return "no member matches `" + selector + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(selector, memberNames, "`jog -r --list` shows them.");
    }
  }
}
