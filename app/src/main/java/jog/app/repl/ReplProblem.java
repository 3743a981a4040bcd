package jog.app.repl;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with a line of the REPL. */
sealed interface ReplProblem extends ProblemDetail {
  record UnknownBuiltIn(String typed, List<String> known) implements ReplProblem {
    @Override
    public String cause() {
      return "there is no built-in `" + typed + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(typed, known, "`help` shows them.");
    }
  }

  record WrongUsage(BuiltIn builtIn) implements ReplProblem {
    @Override
    public String cause() {
      return "it is `" + builtIn.usage() + "`";
    }

    @Override
    public String fix() {
      return builtIn.description() + ".";
    }
  }

  record NoPreviousProject() implements ReplProblem {
    @Override
    public String cause() {
      return "there is no project to go back to";
    }
  }

  record UnknownAlias(String typed, List<String> known) implements ReplProblem {
    @Override
    public String cause() {
      return "there is no alias `" + typed + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(typed, known, "");
    }
  }

  record UnquotedAlias() implements ReplProblem {
    @Override
    public String cause() {
      return "an alias of several words needs quotes";
    }

    @Override
    public String fix() {
      return "As in alias gs='git status'";
    }
  }

  record InvalidVariable(String name) implements ReplProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot name a variable";
    }

    @Override
    public String fix() {
      return "Use letters, digits and _.- as in `set port 8080`.";
    }
  }

  record CannotStoreSecret(String name) implements ReplProblem {
    @Override
    public String cause() {
      return "`" + name + "` is a secret, and secrets are never kept";
    }

    @Override
    public String fix() {
      return "`set` holds it for this session.";
    }
  }

  record CommandSubstitutionInDryRun() implements ReplProblem {
    @Override
    public String cause() {
      return "a dry run does not run the command inside these words";
    }

    @Override
    public String fix() {
      return "Type its result instead.";
    }
  }
}
