package jog.core.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.shell.ShellToken;
import jog.core.shell.ShellTokenizer;
import jog.core.shell.SimpleCommand;
import jog.core.shell.WordSegment;
import jog.core.text.Line;
import jog.core.text.Style;

/** Colours a command. It uses only colours that are readable on dark and on light. */
final class ShellColours {
  static final Style PROGRAM = Style.BOLD;
  static final Style SYNTAX = Style.ACCENT;
  static final Style STRING = Style.SUCCESS;
  static final Style VARIABLE = Style.colour(5);

  /** A longer command is generated, and would hold up the preview. */
  private static final int MAX_LENGTH = 20_000;

  private static final Set<String> BEFORE_COMMAND =
      Set.of("if", "then", "elif", "else", "while", "until", "do", "time", "{", "!");

  private final String text;
  private final Style[] styles;

  private ShellColours(String text) {
    this.text = text;
    this.styles = new Style[text.length()];
    Arrays.fill(styles, Style.PLAIN);
  }

  /** The command's lines. */
  static List<Line> of(String command) {
    if (command.length() > MAX_LENGTH) {
      return Line.split(command, Style.PLAIN);
    }
    ShellColours colours = new ShellColours(command);
    colours.paintTokens(ShellTokenizer.tokenize(command).tokens());
    colours.paintPlaceholders();
    return colours.lines();
  }

  private void paintTokens(List<ShellToken> tokens) {
    boolean atCommand = true;
    boolean atTarget = false;
    for (ShellToken token : tokens) {
      if (token instanceof ShellToken.Word word) {
        if (atCommand && !atTarget) {
          atCommand = paintLeadingWord(word);
        }
        paintSegments(word.segments());
      } else if (token instanceof ShellToken.Group group) {
        paint(group.start(), group.start() + 1, SYNTAX);
        paint(group.end() - (group.isTerminated() ? 1 : 0), group.end(), SYNTAX);
        paintTokens(group.tokens());
      } else if (token instanceof ShellToken.Operator || token instanceof ShellToken.Redirection) {
        paint(token.start(), token.end(), SYNTAX);
        atCommand |= token instanceof ShellToken.Operator;
      } else {
        paint(
            token.start(),
            token.end(),
            token instanceof ShellToken.HereDocument ? STRING : Style.DIM);
      }
      atTarget = token instanceof ShellToken.Redirection;
    }
  }

  /** Returns whether the program is still to come. */
  private boolean paintLeadingWord(ShellToken.Word word) {
    int start = word.start();
    // For make and just, it only hides the line.
    if (text.startsWith("@", start)) {
      paint(start, ++start, Style.DIM);
    }
    String written = text.substring(start, word.end());
    Optional<String> name = word.assignedName(text).filter(written::startsWith);
    if (name.isPresent()) {
      paint(start, start + name.get().length(), VARIABLE);
      return true;
    }
    boolean isBeforeCommand = BEFORE_COMMAND.contains(written);
    boolean isKeyword = isBeforeCommand || SimpleCommand.isKeyword(written) || written.equals("}");
    paint(start, word.end(), isKeyword ? SYNTAX : PROGRAM);
    return isBeforeCommand || written.isEmpty();
  }

  private void paintSegments(List<WordSegment> segments) {
    for (WordSegment segment : segments) {
      switch (segment.kind()) {
        case TEXT, ESCAPE, SUBSCRIPT -> {}
        case SINGLE_QUOTED, DOUBLE_QUOTED, ANSI_C_QUOTED -> {
          paint(segment.start(), segment.end(), STRING);
          paintSegments(segment.segments());
        }
        default -> paint(segment.start(), segment.end(), VARIABLE);
      }
    }
  }

  /** jog, just and Task fill these in before the shell sees them. */
  private void paintPlaceholders() {
    int start = text.indexOf("{{");
    while (start >= 0) {
      int end = text.indexOf("}}", start);
      if (end < 0) {
        return;
      }
      paint(start, end + 2, VARIABLE);
      start = text.indexOf("{{", end);
    }
  }

  private void paint(int start, int end, Style style) {
    Arrays.fill(styles, start, end, style);
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    int offset = 0;
    for (String row : text.split("\n")) {
      List<Line.Span> spans = new ArrayList<>();
      int start = 0;
      for (int i = 1; i <= row.length(); i++) {
        if (i == row.length() || !styles[offset + i].equals(styles[offset + start])) {
          spans.add(new Line.Span(row.substring(start, i), styles[offset + start]));
          start = i;
        }
      }
      lines.add(new Line(spans));
      offset += row.length() + 1;
    }
    return lines;
  }
}
