package jog.core.env;

import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Errors and warnings about {@code .env} files and their JSON and JavaScript forms. */
public sealed interface EnvFileProblem extends ProblemDetail {
  record LineSetsNothing() implements EnvFileProblem {
    @Override
    public String cause() {
      return "this line sets nothing, and is skipped";
    }

    @Override
    public String fix() {
      return "Write NAME=value, or start a comment with #.";
    }
  }

  record ValueFromLaterLine(String name) implements EnvFileProblem {
    @Override
    public String cause() {
      return "`" + name + "` takes its value from a later line, as dotenv reads it";
    }

    @Override
    public String fix() {
      return "For an empty value, write " + name + "=\"\".";
    }
  }

  record UnclosedValueQuote(String name) implements EnvFileProblem {
    @Override
    public String cause() {
      return "the quote in `" + name + "` is never closed, and is part of the value";
    }

    @Override
    public String fix() {
      return "Close it.";
    }
  }

  record CurlyQuotesInValue(String name) implements EnvFileProblem {
    @Override
    public String cause() {
      return "the curly quotes in `" + name + "` are part of the value";
    }

    @Override
    public String fix() {
      return "Use straight ones.";
    }
  }

  record NulInValue(String name) implements EnvFileProblem {
    @Override
    public String cause() {
      return "`" + name + "` holds a NUL character, and is skipped";
    }

    @Override
    public String fix() {
      return "Remove it.";
    }
  }

  record InvalidMode(String mode) implements EnvFileProblem {
    @Override
    public String cause() {
      return "`" + mode + "` cannot be a mode";
    }

    @Override
    public String fix() {
      return "It is part of a file's name, as in .env.production.";
    }
  }

  record NotAnObjectOfVariables() implements EnvFileProblem {
    @Override
    public String cause() {
      return "the top level is not an object";
    }

    @Override
    public String fix() {
      return "Write {\"NAME\": \"value\"}.";
    }
  }

  record InvalidEnvVariable(String name) implements EnvFileProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot be an environment variable";
    }

    @Override
    public String fix() {
      return "Remove its `=` or NUL.";
    }
  }

  record ExpansionTooDeep() implements EnvFileProblem {
    @Override
    public String cause() {
      return "variables refer to each other more than " + Limits.MAX_NESTING + " deep";
    }

    @Override
    public String fix() {
      return "Write the value out.";
    }
  }

  record ExpansionTooLarge() implements EnvFileProblem {
    @Override
    public String cause() {
      return "the variables expand to more than " + (Limits.MAX_EXPANDED_ENV_CHARS >> 20) + " MB";
    }

    @Override
    public String fix() {
      return "Nest fewer of them.";
    }
  }
}
