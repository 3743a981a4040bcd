package jog.core.data;

import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Problems in the syntax or the size of a YAML, JSON or TOML file. */
public sealed interface DataProblem extends ProblemDetail {
  record NestedTooDeeply() implements DataProblem {
    @Override
    public String cause() {
      return "nested more than " + Limits.MAX_NESTING + " levels deep";
    }

    @Override
    public String fix() {
      return "Flatten it.";
    }
  }

  record MarkdownFence() implements DataProblem {
    @Override
    public String cause() {
      return "this is a Markdown fence";
    }

    @Override
    public String fix() {
      return "Remove the lines of backticks.";
    }
  }

  record NoBreakSpace() implements DataProblem {
    @Override
    public String cause() {
      return "this is a no-break space";
    }

    @Override
    public String fix() {
      return "Type a plain space.";
    }
  }

  record CurlyQuote() implements DataProblem {
    @Override
    public String cause() {
      return "this is a curly quote";
    }

    @Override
    public String fix() {
      return "Type a straight one.";
    }
  }

  record TooManyJsonValues() implements DataProblem {
    @Override
    public String cause() {
      return "the file holds more than " + Limits.MAX_VALUES + " values";
    }

    @Override
    public String fix() {
      return "Split it.";
    }
  }

  record TextAfterJson() implements DataProblem {
    @Override
    public String cause() {
      return "more text follows the end of the JSON";
    }

    @Override
    public String fix() {
      return "Check the brackets above.";
    }
  }

  record CommentInJson() implements DataProblem {
    @Override
    public String cause() {
      return "this file cannot have comments";
    }

    @Override
    public String fix() {
      return "Remove it.";
    }
  }

  record MissingComma() implements DataProblem {
    @Override
    public String cause() {
      return "a comma is missing before this";
    }

    @Override
    public String fix() {
      return "Add it, or write a quote inside a string as \\\".";
    }
  }

  record UnexpectedBracket() implements DataProblem {
    @Override
    public String cause() {
      return "this bracket is not expected";
    }

    @Override
    public String fix() {
      return "Remove the comma before it, if there is one.";
    }
  }

  record InvalidJson(String parserMessage) implements DataProblem {
    @Override
    public String cause() {
      return "this is not JSON: " + parserMessage;
    }
  }

  record InvalidToml(String parserMessage) implements DataProblem {
    @Override
    public String cause() {
      return "this is not TOML: " + parserMessage;
    }

    @Override
    public String fix() {
      return "Check the quotes and brackets here, and that no key is repeated.";
    }
  }

  record YamlLineTooLong() implements DataProblem {
    @Override
    public String cause() {
      return "this line is longer than " + (Limits.MAX_YAML_LINE_LENGTH >> 10) + " KB";
    }

    @Override
    public String fix() {
      return "Put its text in a file of its own.";
    }
  }

  record TooManyYamlLines() implements DataProblem {
    @Override
    public String cause() {
      return "the file has more than " + Limits.MAX_YAML_LINES + " lines";
    }

    @Override
    public String fix() {
      return "Split the project.";
    }
  }

  record TooManyYamlValues() implements DataProblem {
    @Override
    public String cause() {
      return "the file holds more than " + Limits.MAX_VALUES + " values, with its aliases expanded";
    }

    @Override
    public String fix() {
      return "Split it, or nest fewer aliases.";
    }
  }

  record ForbiddenCharacter(int codePoint) implements DataProblem {
    @Override
    public String cause() {
      return "YAML cannot hold the character " + Character.toString(codePoint);
    }

    @Override
    public String fix() {
      return "Remove it, or write it as an escape in double quotes.";
    }
  }

  record SecondDocument() implements DataProblem {
    @Override
    public String cause() {
      return "a second YAML document starts here";
    }

    @Override
    public String fix() {
      return "Remove the `---` above it.";
    }
  }

  record UnknownAnchor(String name) implements DataProblem {
    @Override
    public String cause() {
      return "`*" + name + "` names no anchor that ends above it";
    }

    @Override
    public String fix() {
      return "If it is text, put it in quotes.";
    }
  }

  record InvalidMerge() implements DataProblem {
    @Override
    public String cause() {
      return "`<<` takes a map or a list of maps";
    }

    @Override
    public String fix() {
      return "Write `<<: *anchor`.";
    }
  }

  record TabIndentation() implements DataProblem {
    @Override
    public String cause() {
      return "a tab is used as indentation";
    }

    @Override
    public String fix() {
      return "YAML allows only spaces there.";
    }
  }

  record MisplacedKey() implements DataProblem {
    @Override
    public String cause() {
      return "a key cannot stand here";
    }

    @Override
    public String fix() {
      return "Check its indentation, and that the line above has its `:`.";
    }
  }

  record UnquotedExclamationMark() implements DataProblem {
    @Override
    public String cause() {
      return "YAML reads a leading `!` as a tag";
    }

    @Override
    public String fix() {
      return "Put the whole value in quotes.";
    }
  }

  record UnquotedBrace() implements DataProblem {
    @Override
    public String cause() {
      return "YAML reads a value that starts with `{` as a map";
    }

    @Override
    public String fix() {
      return "Put the whole value in quotes.";
    }
  }

  record UnquotedPlaceholder() implements DataProblem {
    @Override
    public String cause() {
      return "YAML reads a value that starts with `{{` as a map";
    }

    @Override
    public String fix() {
      return quotingFix();
    }
  }

  record UnquotedColon() implements DataProblem {
    @Override
    public String cause() {
      return "YAML reads the unquoted `: ` in this value as a key";
    }

    @Override
    public String fix() {
      return quotingFix();
    }
  }

  record UnquotedQuestionMark() implements DataProblem {
    @Override
    public String cause() {
      return "a `?` inside `{…}` or `[…]` needs quotes";
    }

    @Override
    public String fix() {
      return quotingFix();
    }
  }

  record UnknownEscape() implements DataProblem {
    @Override
    public String cause() {
      return "inside double quotes a backslash starts an escape";
    }

    @Override
    public String fix() {
      return "Use single quotes, or double the backslash.";
    }
  }

  record UnclosedQuoteOrBracket() implements DataProblem {
    @Override
    public String cause() {
      return "this quote or bracket is never closed";
    }

    @Override
    public String fix() {
      return "Close it.";
    }
  }

  record WrongIndentation(String parserMessage) implements DataProblem {
    @Override
    public String cause() {
      return notYaml(parserMessage);
    }

    @Override
    public String fix() {
      return "Check the indentation.";
    }
  }

  /** Any other syntax error. Most come from a command's punctuation. */
  record InvalidYaml(String parserMessage) implements DataProblem {
    @Override
    public String cause() {
      return notYaml(parserMessage);
    }

    @Override
    public String fix() {
      return quotingFix();
    }
  }

  /** The parser failed without naming a position. */
  record YamlParserFailure(String parserMessage) implements DataProblem {
    @Override
    public String cause() {
      return notYaml(parserMessage);
    }
  }

  private static String notYaml(String parserMessage) {
    return "this is not YAML: " + parserMessage;
  }

  private static String quotingFix() {
    return "Put the whole value in quotes, or write it as a `|` block.";
  }
}
