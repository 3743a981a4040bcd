package jog.core.shell;

import jog.core.problem.ProblemDetail;

/** The problems of splitting and quoting commands. */
public sealed interface ShellProblem extends ProblemDetail {
  record UnclosedQuote() implements ShellProblem {
    @Override
    public String cause() {
      return "a quote is never closed";
    }
  }

  record NulInCommand() implements ShellProblem {
    @Override
    public String cause() {
      return "a command cannot hold a NUL character";
    }
  }

  record LineBreakInCmdArgument() implements ShellProblem {
    @Override
    public String cause() {
      return "cmd cannot pass on a line break";
    }

    @Override
    public String fix() {
      return "Give the text in a file.";
    }
  }

  /** A value needs quoting, and its placeholder is where jog cannot quote. */
  record UnquotableValue(String name, PlaceholderContext.Unsafe context) implements ShellProblem {
    @Override
    public String cause() {
      return describeUnquotable(name, context);
    }

    @Override
    public String fix() {
      return "Only letters, digits and ._-/:@+ are taken there.";
    }
  }

  /** A secret's placeholder is where jog cannot refer to an environment variable safely. */
  record UnquotableSecret(String name, PlaceholderContext.Unsafe context) implements ShellProblem {
    @Override
    public String cause() {
      return "the secret " + describeUnquotable(name, context);
    }

    @Override
    public String fix() {
      return "Pass it through the environment, as in `env: {TOKEN: \"{{" + name + "}}\"}`.";
    }
  }

  private static String describeUnquotable(String name, PlaceholderContext.Unsafe context) {
    return "`"
        + name
        + "` stands "
        + describe(context)
        + ", where jog cannot keep it from being read as code";
  }

  private static String describe(PlaceholderContext.Unsafe context) {
    if (context instanceof PlaceholderContext.UnknownShell shell) {
      return "in a command for " + shell.name();
    }
    return switch ((PlaceholderContext.UnsafeSyntax) context) {
      case ARITHMETIC -> "in arithmetic";
      case CONDITIONAL_EXPRESSION -> "inside [[ … ]]";
      case HERE_DOCUMENT -> "in or after a here-document";
      case BACKTICKS -> "inside backticks";
      case ANSI_C_QUOTES -> "inside $'…'";
      case BRACED_PARAMETER -> "inside ${…}";
      case AFTER_DOLLAR_OR_BACKSLASH -> "right after a `$` or a backslash";
      case AMBIGUOUS -> "in shell syntax that jog cannot follow";
      case CMD_QUOTES_OR_OPERATOR -> "inside quotes or after an operator of cmd";
    };
  }
}
