package jog.core.source.just;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with a justfile, or with the words for one of its recipes. */
public sealed interface JustProblem extends ProblemDetail {
  /** Not an error, since a newer just may accept it. */
  record UnknownSyntax(String found) implements JustProblem {
    @Override
    public String cause() {
      return "jog does not understand " + found + " here";
    }

    @Override
    public String fix() {
      return "Run `just --list` to see whether your version of just accepts it.";
    }
  }

  record Unclosed(String opening, String closing) implements JustProblem {
    @Override
    public String cause() {
      return "this " + opening + " is never closed";
    }

    @Override
    public String fix() {
      return "Add the closing " + closing + ".";
    }
  }

  record UnopenedBracket(char bracket) implements JustProblem {
    @Override
    public String cause() {
      return "this " + bracket + " closes nothing";
    }

    @Override
    public String fix() {
      return "Remove it, or add the opening bracket.";
    }
  }

  record InvalidInterpolation() implements JustProblem {
    @Override
    public String cause() {
      return "just reads this `{{` as the start of an expression, and none that is valid follows";
    }

    @Override
    public String fix() {
      return "Close it with `}}`, or write `{{{{` to pass `{{` to the command.";
    }
  }

  record MissingColon(String name) implements JustProblem {
    @Override
    public String cause() {
      return "the recipe `" + name + "` has no `:`";
    }

    @Override
    public String fix() {
      return "Add `:` after its name and parameters.";
    }
  }

  record AssignmentWithEquals(String name) implements JustProblem {
    @Override
    public String cause() {
      return "`" + name + "` is assigned with `=`";
    }

    @Override
    public String fix() {
      return "Write `:=`.";
    }
  }

  record MissingValue(String name) implements JustProblem {
    @Override
    public String cause() {
      return "`" + name + "` has no value";
    }

    @Override
    public String fix() {
      return "Write one after `:=`, in quotes if it is text.";
    }
  }

  record IndentedOutsideRecipe() implements JustProblem {
    @Override
    public String cause() {
      return "this line is indented, but belongs to no recipe";
    }

    @Override
    public String fix() {
      return "Remove the indentation, or the empty or unindented line that cuts it off from its"
          + " recipe.";
    }
  }

  record InconsistentIndentation() implements JustProblem {
    @Override
    public String cause() {
      return "the recipe's lines are not indented alike";
    }

    @Override
    public String fix() {
      return "Start each with the same spaces, or the same tabs.";
    }
  }

  record ExtraIndentation() implements JustProblem {
    @Override
    public String cause() {
      return "this line is indented more than the recipe's first";
    }

    @Override
    public String fix() {
      return "Align it, end the line above with `\\`, or start the recipe with a `#!` line.";
    }
  }

  record MissingImport(String path) implements JustProblem {
    @Override
    public String cause() {
      return "the imported file `" + path + "` does not exist";
    }

    @Override
    public String fix() {
      return "Correct the path, or write `import?` if the file is optional.";
    }
  }

  record MissingModule(String name) implements JustProblem {
    @Override
    public String cause() {
      return "the module `" + name + "` has no file";
    }

    @Override
    public String fix() {
      return "Create it, correct the path, or write `mod?` if the module is optional.";
    }
  }

  /** Several files could be a folder's justfile, or a module's. */
  record SeveralFiles(List<String> paths) implements JustProblem {
    @Override
    public String cause() {
      return "just refuses to choose between " + String.join(" and ", paths);
    }

    @Override
    public String fix() {
      return "Keep one of them, and rename or remove the rest.";
    }
  }

  record CircularImport(String path) implements JustProblem {
    @Override
    public String cause() {
      return "`" + path + "` ends up loading itself";
    }

    @Override
    public String fix() {
      return "Remove this line, or move the shared part to a file of its own.";
    }
  }

  /** The kind is {@code name} for recipes, aliases and modules, which share their names. */
  record Duplicate(String kind, String name, String otherPlace) implements JustProblem {
    @Override
    public String cause() {
      return "the " + kind + " `" + name + "` is also defined at " + otherPlace;
    }

    @Override
    public String fix() {
      return switch (kind) {
        case "recipe", "variable" ->
            "Rename or remove one, or add `set allow-duplicate-" + kind + "s`.";
        default -> "Rename or remove one.";
      };
    }
  }

  record UnknownRecipe(String user, String name, List<String> knownNames) implements JustProblem {
    @Override
    public String cause() {
      return "`" + user + "` refers to `" + name + "`, which is no recipe";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, knownNames, "Define it, or remove the reference.");
    }
  }

  record UndefinedVariable(String name, List<String> knownNames) implements JustProblem {
    @Override
    public String cause() {
      return "the variable `" + name + "` is not defined";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, knownNames, "Define it with `:=`, or quote it if it is text.");
    }
  }

  record DependencyCycle(List<String> names) implements JustProblem {
    @Override
    public String cause() {
      return "`" + names.get(0) + "` depends on itself: " + String.join(" → ", names);
    }

    @Override
    public String fix() {
      return "Remove one of these dependencies.";
    }
  }

  record WrongArgumentCount(String name, int count, List<String> parameters)
      implements JustProblem {
    @Override
    public String cause() {
      String takes = parameters.isEmpty() ? "none" : "`" + String.join(" ", parameters) + "`";
      String gets = count + (count == 1 ? " argument" : " arguments");
      return "the dependency `" + name + "` gets " + gets + ", but takes " + takes;
    }

    @Override
    public String fix() {
      return "Write it as `(" + name + " ...)`, with a value for each required parameter.";
    }
  }

  record DuplicateParameter(String name) implements JustProblem {
    @Override
    public String cause() {
      return "the recipe has two parameters named `" + name + "`";
    }

    @Override
    public String fix() {
      return "Rename one.";
    }
  }

  record MisplacedParameter(String name) implements JustProblem {
    @Override
    public String cause() {
      return "the parameter `" + name + "` follows one that has a default or takes all words";
    }

    @Override
    public String fix() {
      return "Move it before that one.";
    }
  }

  record OptionNeedsValue(String option) implements JustProblem {
    @Override
    public String cause() {
      return "`" + option + "` needs a value";
    }

    @Override
    public String fix() {
      return "Write `" + option + " VALUE`.";
    }
  }

  record ArgumentForModule(String module, String word) implements JustProblem {
    @Override
    public String cause() {
      return "`" + module + "` is a module, so it takes no argument such as `" + word + "`";
    }

    @Override
    public String fix() {
      return "Name one of its recipes, as in `" + module + ":RECIPE`.";
    }
  }
}
