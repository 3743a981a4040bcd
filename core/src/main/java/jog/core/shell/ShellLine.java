package jog.core.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** A line split at its top-level {@code &&}, {@code ||} and {@code ;}. */
public final class ShellLine {
  /** When a part runs, given the status before it. */
  public enum Join {
    ALWAYS,
    AND,
    OR
  }

  /**
   * One command or pipeline.
   *
   * @param start where its text starts in the line
   * @param redirectionStart where in its text the first pipe or redirection is; its length if there
   *     is none
   */
  public record Part(Join join, int start, String text, int redirectionStart) {
    public String command() {
      return text.substring(0, redirectionStart);
    }

    public String redirections() {
      return text.substring(redirectionStart);
    }
  }

  private static final Set<String> OPENERS =
      Set.of("if", "for", "while", "until", "case", "select", "{", "begin", "switch");
  private static final Set<String> CLOSERS = Set.of("fi", "done", "esac", "}", "end");
  private static final Set<String> BEFORE_COMMAND =
      Set.of("if", "while", "until", "then", "else", "elif", "do", "{", "!", "time");
  private static final String WORD_ENDS = " \t\n;&|<>()";

  private final String line;
  private final List<Part> parts = new ArrayList<>();
  private final Deque<Character> open = new ArrayDeque<>();
  private final Deque<String> hereDocuments = new ArrayDeque<>();
  private Join join = Join.ALWAYS;
  private int at;
  private int start;
  private int plumbing = -1;
  private int blocks;
  private boolean commandPosition = true;
  private boolean compound;
  private boolean dangling;

  public ShellLine(String line) {
    this.line = line;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (!quoting(c)) {
        syntax(c);
      }
    }
    end(line.length(), line.length(), Join.ALWAYS);
  }

  /** Compound syntax is one part, for the shell. */
  public List<Part> parts() {
    return compound ? List.of(new Part(Join.ALWAYS, 0, line, line.length())) : parts;
  }

  public boolean isCompound() {
    return compound;
  }

  public boolean isComplete() {
    return open.isEmpty() && blocks <= 0 && !dangling && hereDocuments.isEmpty();
  }

  /** The first word of a text, quotes and all. */
  public static String firstWord(String text) {
    char quote = 0;
    int end = 0;
    for (; end < text.length() && (quote != 0 || WORD_ENDS.indexOf(text.charAt(end)) < 0); end++) {
      char c = text.charAt(end);
      if (c == '\\' && quote != '\'') {
        end++;
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      }
    }
    return text.substring(0, Math.min(end, text.length()));
  }

  /** Passes a character that a quote or a bracket covers. */
  private boolean quoting(char c) {
    char inside = open.isEmpty() ? 0 : open.peek();
    if (c == inside && !open.isEmpty()) {
      open.pop();
    } else if (inside == '\'') {
      at++;
      return true;
    } else if (c == '\\') {
      dangling = at++ == line.length() - 1;
      commandPosition &= line.startsWith("\n", at);
      at++;
      return true;
    } else if (line.startsWith("$(", at) || line.startsWith("${", at)) {
      open.push(line.charAt(++at) == '(' ? ')' : '}');
    } else if (c == '`' || (inside != '"' && (c == '"' || c == '\''))) {
      open.push(c);
    } else if (c == '(' && inside != '"') {
      compound |= inside == 0 && commandPosition;
      open.push(')');
    } else if (inside == 0) {
      return false;
    }
    at++;
    dangling = false;
    commandPosition = open.isEmpty() && line.startsWith("()", at - 2);
    return true;
  }

  private void syntax(char c) {
    boolean wordStart = at == 0 || WORD_ENDS.indexOf(line.charAt(at - 1)) >= 0;
    if (c == '#' && wordStart) {
      int newline = line.indexOf('\n', at) < 0 ? line.length() : line.indexOf('\n', at);
      end(at, newline, dangling ? join : Join.ALWAYS);
    } else if (line.startsWith("&&", at) || line.startsWith("||", at)) {
      end(at, at + 2, c == '&' ? Join.AND : Join.OR);
      dangling = true;
    } else if (c == ';' || (c == '\n' && !dangling)) {
      end(at, at + 1, Join.ALWAYS);
      if (c == '\n') {
        passHereDocuments();
      }
    } else if ("|&<>".indexOf(c) >= 0) {
      plumb(c);
    } else if (Character.isWhitespace(c) || c == ')') {
      commandPosition |= c == ')';
      at++;
    } else {
      String word =
          commandPosition && wordStart
              ? firstWord(line.substring(at, Math.min(line.length(), at + 10)))
              : "";
      blocks += OPENERS.contains(word) ? 1 : CLOSERS.contains(word) ? -1 : 0;
      compound |= OPENERS.contains(word) || word.equals("[[") || word.equals("function");
      commandPosition = BEFORE_COMMAND.contains(word);
      at += commandPosition ? word.length() : 1;
      dangling = false;
    }
  }

  private void plumb(char c) {
    if (plumbing < 0) {
      boolean numbered =
          c != '|'
              && at > 1
              && Character.isDigit(line.charAt(at - 1))
              && line.charAt(at - 2) == ' ';
      plumbing = numbered ? at - 1 : at;
    }
    if (line.startsWith("<<<", at)) {
      at += 2;
    } else if (line.startsWith("<<", at)) {
      compound = true;
      hereDocuments.add(
          firstWord(line.substring(at + (line.startsWith("<<-", at) ? 3 : 2)).stripLeading())
              .replaceAll("['\"\\\\]", ""));
      at++;
    }
    dangling = c == '|';
    commandPosition = c == '|' || (c == '&' && !line.startsWith(">", at - 1));
    at++;
  }

  private void passHereDocuments() {
    while (!hereDocuments.isEmpty() && at < line.length()) {
      int end = line.indexOf('\n', at) < 0 ? line.length() : line.indexOf('\n', at);
      if (line.substring(at, end).strip().equals(hereDocuments.peek())) {
        hereDocuments.pop();
      }
      at = Math.min(end + 1, line.length());
    }
  }

  private void end(int end, int next, Join following) {
    String text = line.substring(start, end).stripLeading();
    int from = end - text.length();
    if (!text.isEmpty()) {
      parts.add(new Part(join, from, text, plumbing < from ? text.length() : plumbing - from));
    } else if (following != Join.ALWAYS && following != join) {
      // An operator with no command before it is the shell's to complain of.
      compound = true;
    }
    join = following;
    at = next;
    start = next;
    plumbing = -1;
    commandPosition = true;
  }
}
