package jog.core.shell;

import java.util.List;
import java.util.Optional;

/**
 * A token of a shell command. It covers the characters from {@link #start} up to, but not
 * including, {@link #end}. Only blanks lie between tokens.
 */
public sealed interface ShellToken {
  int start();

  int end();

  /** Returns false if the command ends before a quote, bracket or here-document is closed. */
  default boolean isTerminated() {
    return true;
  }

  /** Returns this token as it is written in the command that was tokenized. */
  default String text(String command) {
    return command.substring(start(), end());
  }

  /** A word, which may be a keyword or an assignment. {@code ((…))} is a word too. */
  record Word(int start, int end, List<WordSegment> segments) implements ShellToken {
    public Word {
      segments = List.copyOf(segments);
    }

    @Override
    public boolean isTerminated() {
      return segments.isEmpty() || segments.get(segments.size() - 1).isTerminated();
    }

    /** Returns the name, if the word has the form {@code NAME=value}. */
    public Optional<String> assignedName(String command) {
      String text = unquote(command);
      int length = 0;
      while (length < text.length() && ShellTokenizer.isNameCharacter(text.charAt(length))) {
        length++;
      }
      return length > 0 && text.startsWith("=", length)
          ? Optional.of(text.substring(0, length))
          : Optional.empty();
    }

    /** Returns the word with its quotes and escapes removed. Expansions stay as written. */
    public String unquote(String command) {
      StringBuilder value = new StringBuilder();
      for (WordSegment segment : segments) {
        segment.appendUnquoted(command, value);
      }
      return value.toString();
    }
  }

  /** One of {@code && || ; ;; | |& &}, a newline, or a {@code )} that closes no group. */
  record Operator(int start, int end, String symbol) implements ShellToken {}

  /**
   * A redirection operator. Its target is the next token.
   *
   * @param symbol the operator without a file descriptor: {@code >&} for {@code 2>&}
   */
  record Redirection(int start, int end, String symbol) implements ShellToken {
    public boolean startsHereDocument() {
      return symbol.equals("<<") || symbol.equals("<<-");
    }
  }

  /** Parentheses and their content: a subshell, an array, or the list in {@code <(…)}. */
  record Group(int start, int end, List<ShellToken> tokens, boolean isTerminated)
      implements ShellToken {
    public Group {
      tokens = List.copyOf(tokens);
    }
  }

  /** A comment, without the newline that ends it. */
  record Comment(int start, int end) implements ShellToken {}

  /** A backslash and a newline between tokens. */
  record LineContinuation(int start, int end) implements ShellToken {}

  /** The lines of a here-document, up to and including the line that holds its delimiter. */
  record HereDocument(int start, int end, String delimiter, boolean isTerminated)
      implements ShellToken {}
}
