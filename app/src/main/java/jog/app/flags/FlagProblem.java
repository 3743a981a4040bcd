package jog.app.flags;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with a flag, in any tool's command line. */
public sealed interface FlagProblem extends ProblemDetail {
  record UnknownFlag(String tool, String spelling, List<String> known) implements FlagProblem {
    @Override
    public String cause() {
      return "there is no flag `" + spelling + "`";
    }

    @Override
    public String fix() {
      String seeHelp = "`" + tool + " --help` shows the flags. A task's own go after its name.";
      // Every one-letter flag is one edit away from every other.
      if (spelling.length() <= 2) {
        return seeHelp;
      }
      return Suggestions.hint(
          spelling.startsWith("--") ? spelling : "-" + spelling, known, seeHelp);
    }
  }

  record MissingFlagValue(String spelling) implements FlagProblem {
    @Override
    public String cause() {
      return "`" + spelling + "` needs a value";
    }
  }

  record UnexpectedFlagValue(String spelling) implements FlagProblem {
    @Override
    public String cause() {
      return "`" + spelling + "` takes no value";
    }
  }
}
