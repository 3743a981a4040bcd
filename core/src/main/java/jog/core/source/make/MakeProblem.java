package jog.core.source.make;

import jog.core.problem.ProblemDetail;

/** What makes make refuse a Makefile. */
public sealed interface MakeProblem extends ProblemDetail {
  record RecipeIndentedWithSpaces() implements MakeProblem {
    @Override
    public String cause() {
      return "missing separator: this line of a recipe starts with spaces";
    }

    @Override
    public String fix() {
      return "Start it with a tab, or with the .RECIPEPREFIX if the file sets one.";
    }
  }

  record MissingSeparator() implements MakeProblem {
    @Override
    public String cause() {
      return "missing separator: this line is not a rule, an assignment or a directive";
    }

    @Override
    public String fix() {
      return "Put `:` after a target, a tab before a command, or `#` before a comment.";
    }
  }

  record NoSpaceAfterKeyword(String keyword) implements MakeProblem {
    @Override
    public String cause() {
      return "missing separator: no space follows `" + keyword + "`";
    }

    @Override
    public String fix() {
      return "Write `" + keyword + " (`.";
    }
  }

  record RecipeWithoutRule() implements MakeProblem {
    @Override
    public String cause() {
      return "this line of a recipe belongs to no rule";
    }

    @Override
    public String fix() {
      return "Move it below its target, or remove its tab.";
    }
  }

  record UnescapedColon() implements MakeProblem {
    @Override
    public String cause() {
      return "this rule has a second colon, but no pattern with `%` before it";
    }

    @Override
    public String fix() {
      return "Write a colon in a name as `\\:`.";
    }
  }

  record InvalidCondition() implements MakeProblem {
    @Override
    public String cause() {
      return "invalid syntax in this conditional";
    }

    @Override
    public String fix() {
      return "Write the two values as `(a,b)` or as `\"a\" \"b\"`.";
    }
  }

  record Unclosed(String opening, String closing) implements MakeProblem {
    @Override
    public String cause() {
      return "this " + opening + " has no `" + closing + "`";
    }

    @Override
    public String fix() {
      return "Add `" + closing + "` on a line of its own, with no tab before it.";
    }
  }

  record UnmatchedDirective(String keyword) implements MakeProblem {
    @Override
    public String cause() {
      return "this `" + keyword + "` belongs to nothing above it";
    }

    @Override
    public String fix() {
      return "Remove it, or add the line that opens its block.";
    }
  }

  record MissingInclude(String name) implements MakeProblem {
    @Override
    public String cause() {
      return "the included file `" + name + "` does not exist, and no rule makes it";
    }

    @Override
    public String fix() {
      return "Create it, or write `-include` if it is optional.";
    }
  }
}
