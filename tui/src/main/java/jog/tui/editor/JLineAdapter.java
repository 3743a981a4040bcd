package jog.tui.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.text.ControlCharacters;
import jog.core.text.Style;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Gives JLine the conversation's idea of a whole line, of completion and of colours. */
final class JLineAdapter extends DefaultParser implements Completer, Highlighter {
  private final LineHandler handler;
  private final boolean colour;

  JLineAdapter(LineHandler handler, boolean colour) {
    this.handler = handler;
    this.colour = colour;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !handler.isComplete(line)) {
      throw new EOFError(-1, -1, "The line goes on", "");
    }
    return super.parse(line, cursor, ParseContext.COMPLETE);
  }

  /** JLine escapes these in a completed word too, so a file's name stays text. */
  @Override
  public boolean isDelimiterChar(CharSequence line, int at) {
    return " \t\n;&|<>()`".indexOf(line.charAt(at)) >= 0;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String before =
        line.line()
            .substring(
                0, Math.max(0, line.cursor() - ((CompletingParsedLine) line).rawWordCursor()));
    for (LineHandler.Candidate each :
        handler.candidates(before, line.word().substring(0, line.wordCursor()))) {
      candidates.add(
          new Candidate(
              each.word(),
              each.word(),
              each.group().isEmpty() ? null : each.group(),
              each.description().isEmpty() ? null : each.description(),
              null,
              null,
              each.complete()));
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String line) {
    AttributedStringBuilder shown = new AttributedStringBuilder();
    int at = 0;
    for (LineHandler.Mark mark : colour ? handler.marks(line) : List.<LineHandler.Mark>of()) {
      shown.append(visible(line.substring(at, mark.from())));
      AttributedStyle style =
          mark.style().has(Style.BOLD_BIT) ? AttributedStyle.BOLD : AttributedStyle.DEFAULT;
      shown.append(
          visible(line.substring(mark.from(), mark.to())),
          mark.style().foreground() == Style.DEFAULT
              ? style
              : style.foreground(mark.style().foreground()));
      at = mark.to();
    }
    return shown.append(visible(line.substring(at))).toAttributedString();
  }

  private static String visible(String text) {
    return Stream.of(text.split("\n", -1))
        .map(part -> ControlCharacters.escape(part.replace('\t', ' ')))
        .collect(Collectors.joining("\n"));
  }
}
