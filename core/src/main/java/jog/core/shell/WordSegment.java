package jog.core.shell;

import java.util.List;

/**
 * A part of a word. Its range includes its own quotes or brackets.
 *
 * @param segments the content of double quotes, a braced parameter, arithmetic or a subscript
 * @param tokens the content of a command substitution
 * @param isTerminated false if the command ends before the segment is closed
 */
public record WordSegment(
    Kind kind,
    int start,
    int end,
    List<WordSegment> segments,
    List<ShellToken> tokens,
    boolean isTerminated) {
  /** The syntax of a segment. */
  public enum Kind {
    /** Characters with no quotes of their own. Outside quotes they may form a glob pattern. */
    TEXT,
    /** A backslash and the character that it escapes. */
    ESCAPE,
    SINGLE_QUOTED,
    DOUBLE_QUOTED,
    /** {@code $'…'}. */
    ANSI_C_QUOTED,
    /** {@code $name}, {@code $1} or a special parameter such as {@code $?}. */
    PARAMETER,
    /** <code>${…}</code>. */
    BRACED_PARAMETER,
    /** {@code $(…)}. */
    COMMAND_SUBSTITUTION,
    BACKTICKS,
    /** {@code $((…))}, {@code $[…]}, {@code ((…))}, or brackets inside one of them. */
    ARITHMETIC,
    /** The brackets of {@code a[i]=x} or of {@code a=([i]=x)}, where bash evaluates the index. */
    SUBSCRIPT
  }

  public WordSegment {
    segments = List.copyOf(segments);
    tokens = List.copyOf(tokens);
  }

  /** Returns this segment as it is written in the command that was tokenized. */
  public String text(String command) {
    return command.substring(start, end);
  }

  void appendUnquoted(String command, StringBuilder value) {
    if (kind == Kind.DOUBLE_QUOTED) {
      for (WordSegment segment : segments) {
        segment.appendUnquoted(command, value);
      }
    } else if (kind == Kind.SINGLE_QUOTED) {
      value.append(command, start + 1, isTerminated ? end - 1 : end);
    } else if (kind != Kind.ESCAPE || !isTerminated) {
      value.append(command, start, end);
    } else if (command.charAt(start + 1) != '\n') {
      value.append(command, start + 1, end);
    }
  }
}
