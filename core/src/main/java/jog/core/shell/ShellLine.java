package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A line of the REPL, split at its top-level {@code &&}, {@code ||}, {@code ;} and newlines. */
public final class ShellLine {
  /** When a part runs, given the exit status of the part before it. */
  public enum Join {
    ALWAYS,
    AND,
    OR
  }

  /**
   * One command or pipeline.
   *
   * @param start where its text starts in the line
   * @param redirectionStart the offset in its text of the first pipe, redirection or {@code &}; the
   *     text's length if there is none
   */
  public record Part(Join join, int start, String text, int redirectionStart) {
    /** Returns the text before the first pipe, redirection or {@code &}. */
    public String command() {
      return text.substring(0, redirectionStart);
    }

    /** Returns the text from the first pipe, redirection or {@code &} on. */
    public String redirections() {
      return text.substring(redirectionStart);
    }

    /** Whether the first command has a redirection that starts with {@code <}. */
    public boolean hasInputRedirection() {
      for (ShellToken token : ShellTokenizer.tokenize(text).tokens()) {
        if (token instanceof ShellToken.Operator) {
          return false;
        } else if (token instanceof ShellToken.Redirection redirection
            && redirection.symbol().startsWith("<")) {
          return true;
        }
      }
      return false;
    }

    /** Whether the part has a lone {@code &} outside quotes and parentheses. */
    public boolean runsInBackground() {
      for (ShellToken token : ShellTokenizer.tokenize(text).tokens()) {
        if (token instanceof ShellToken.Operator operator && operator.symbol().equals("&")) {
          return true;
        }
      }
      return false;
    }
  }

  // The REPL's shell may be fish, which has `begin`, `switch` and `end`.
  private static final Set<String> BLOCK_OPENERS =
      Set.of("if", "for", "while", "until", "case", "select", "{", "begin", "switch");
  private static final Set<String> BLOCK_CLOSERS = Set.of("fi", "done", "esac", "}", "end");
  private static final Set<String> KEYWORDS_BEFORE_COMMAND =
      Set.of("if", "while", "until", "then", "else", "elif", "do", "{", "!", "time");

  private final String line;
  private final List<Part> parts = new ArrayList<>();
  private Join partJoin = Join.ALWAYS;
  private int partStart;
  private int redirectionStart = -1;
  private int openBlocks;
  private boolean atCommandStart = true;
  private boolean awaitsCommand;
  private boolean compound;
  private boolean unterminated;

  public ShellLine(String line) {
    this.line = line;
    for (ShellToken token : ShellTokenizer.tokenize(line).tokens()) {
      accept(token);
    }
    addPart(line.length());
  }

  /** Returns the parts. A compound line is a single part, for the shell to run whole. */
  public List<Part> parts() {
    return compound ? List.of(new Part(Join.ALWAYS, 0, line, line.length())) : List.copyOf(parts);
  }

  /** Whether the line has a block, a subshell, a function or a here-document. */
  public boolean isCompound() {
    return compound;
  }

  /** Whether the line can run as it is, or else a shell would wait for more. */
  public boolean isComplete() {
    return !unterminated && openBlocks <= 0 && !awaitsCommand;
  }

  /** Returns the word at the very start of a text, with its quotes. */
  public static String firstWord(String text) {
    return ShellTokenizer.firstWord(text).text(text);
  }

  /**
   * Returns the words, as typed, of the command that is being written at the end of a text. That
   * may be inside open parentheses. A redirection counts as a word.
   */
  public static List<String> wordsOfLastCommand(String text) {
    List<String> words = new ArrayList<>();
    int wordStart = -1;
    int wordEnd = -1;
    for (ShellToken token : lastCommand(ShellTokenizer.tokenize(text).tokens())) {
      if (token.start() != wordEnd) {
        if (wordStart >= 0) {
          words.add(text.substring(wordStart, wordEnd));
        }
        wordStart = token.start();
      }
      wordEnd = token.end();
    }
    if (wordStart >= 0) {
      words.add(text.substring(wordStart, wordEnd));
    }
    return words;
  }

  private static List<ShellToken> lastCommand(List<ShellToken> tokens) {
    List<ShellToken> command = new ArrayList<>();
    for (ShellToken token : tokens) {
      if (token instanceof ShellToken.Operator) {
        command.clear();
      } else if (token instanceof ShellToken.Group group && !group.isTerminated()) {
        return lastCommand(group.tokens());
      } else if (token instanceof ShellToken.Word word && !word.isTerminated()) {
        WordSegment open = innermostOpenSegment(word.segments());
        if (open.kind() == WordSegment.Kind.COMMAND_SUBSTITUTION) {
          return lastCommand(open.tokens());
        }
        command.add(word);
      } else if (!(token instanceof ShellToken.LineContinuation
          || token instanceof ShellToken.HereDocument)) {
        command.add(token);
      }
    }
    return command;
  }

  private static WordSegment innermostOpenSegment(List<WordSegment> segments) {
    WordSegment last = segments.get(segments.size() - 1);
    List<WordSegment> inner = last.segments();
    boolean innerIsOpen = !inner.isEmpty() && !inner.get(inner.size() - 1).isTerminated();
    return innerIsOpen ? innermostOpenSegment(inner) : last;
  }

  private void accept(ShellToken token) {
    if (token instanceof ShellToken.Word word && endsInOpenSubscript(word)) {
      // As in `echo a[; b[0]=1`, where the first bracket is plain text. Let the shell decide.
      compound = true;
    } else {
      unterminated |= !token.isTerminated();
    }
    if (token instanceof ShellToken.Word word) {
      acceptWord(word.text(line));
    } else if (token instanceof ShellToken.Operator operator) {
      acceptOperator(operator);
    } else if (token instanceof ShellToken.Redirection redirection) {
      markRedirection(redirection);
      compound |= redirection.startsHereDocument();
      atCommandStart = false;
      awaitsCommand = false;
    } else if (token instanceof ShellToken.Group group) {
      compound |= atCommandStart;
      // A function's body follows `()`.
      atCommandStart = group.text(line).equals("()");
      awaitsCommand = false;
    } else if (token instanceof ShellToken.Comment comment) {
      endPartAt(comment, awaitsCommand ? partJoin : Join.ALWAYS);
    } else if (token instanceof ShellToken.HereDocument) {
      compound = true;
    }
  }

  private boolean endsInOpenSubscript(ShellToken.Word word) {
    WordSegment last = word.segments().get(word.segments().size() - 1);
    return !last.isTerminated()
        && last.kind() == WordSegment.Kind.SUBSCRIPT
        && line.charAt(last.start()) == '[';
  }

  private void acceptWord(String word) {
    if (word.isBlank()) {
      // Such as the carriage return of a Windows line ending.
      return;
    }
    if (atCommandStart) {
      if (BLOCK_OPENERS.contains(word)) {
        openBlocks++;
        compound = true;
      } else if (BLOCK_CLOSERS.contains(word)) {
        openBlocks--;
      } else if (word.equals("[[") || word.equals("function") || word.startsWith("((")) {
        compound = true;
      }
      atCommandStart = KEYWORDS_BEFORE_COMMAND.contains(word);
    }
    awaitsCommand = false;
  }

  private void acceptOperator(ShellToken.Operator operator) {
    switch (operator.symbol()) {
      case "&&", "||" -> {
        Join next = operator.symbol().equals("&&") ? Join.AND : Join.OR;
        endPartAt(operator, next);
        awaitsCommand = true;
      }
      case ";", ";;" -> endPartAt(operator, Join.ALWAYS);
      case "\n" -> {
        if (!awaitsCommand) {
          endPartAt(operator, Join.ALWAYS);
        }
      }
      case "|", "|&", "&" -> {
        markRedirection(operator);
        awaitsCommand = !operator.symbol().equals("&");
      }
      default -> {}
    }
    atCommandStart = true;
  }

  private void markRedirection(ShellToken token) {
    if (redirectionStart < 0) {
      redirectionStart = token.start();
    }
  }

  private void endPartAt(ShellToken separator, Join nextJoin) {
    if (!addPart(separator.start()) && nextJoin != Join.ALWAYS && nextJoin != partJoin) {
      // An operator with no command before it: let the shell report the syntax error.
      compound = true;
    }
    partJoin = nextJoin;
    partStart = separator.end();
    redirectionStart = -1;
    atCommandStart = true;
  }

  /** Adds the part that ends at an offset, and returns whether it has any text. */
  private boolean addPart(int end) {
    String text = line.substring(partStart, end).stripLeading();
    if (text.isEmpty()) {
      return false;
    }
    int start = end - text.length();
    int commandLength = redirectionStart < 0 ? text.length() : redirectionStart - start;
    parts.add(new Part(partJoin, start, text, commandLength));
    return true;
  }
}
