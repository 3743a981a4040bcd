package jog.tui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Adapts a {@link LineHandler} to JLine's parser, completer and highlighter. */
final class JLineAdapter extends DefaultParser implements Completer, Highlighter {
  private final LineHandler handler;
  private final boolean useColour;

  JLineAdapter(LineHandler handler, boolean useColour) {
    this.handler = handler;
    this.useColour = useColour;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !handler.isComplete(line)) {
      throw new EOFError(-1, -1, "Incomplete line", "");
    }
    return super.parse(line, cursor, ParseContext.COMPLETE);
  }

  /** JLine also escapes delimiters in a completion, so a file name is never read as shell code. */
  @Override
  public boolean isDelimiterChar(CharSequence line, int index) {
    return " \t\n;&|<>()`".indexOf(line.charAt(index)) >= 0;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    int wordStart = Math.max(0, line.cursor() - ((CompletingParsedLine) line).rawWordCursor());
    String before = line.line().substring(0, wordStart);
    String prefix = line.word().substring(0, line.wordCursor());
    Map<String, Integer> groupRanks = new HashMap<>();
    for (LineHandler.Candidate candidate : handler.candidates(before, prefix)) {
      candidates.add(
          new Candidate(
              candidate.word(),
              candidate.word(),
              candidate.group().isEmpty() ? null : candidate.group(),
              candidate.description().isEmpty() ? null : candidate.description(),
              /* suffix= */ null,
              /* key= */ null,
              candidate.complete(),
              groupRanks.computeIfAbsent(candidate.group(), unused -> groupRanks.size())));
    }
  }

  @Override
  public AttributedString highlight(LineReader reader, String line) {
    List<LineHandler.HighlightRange> marks = useColour ? handler.highlights(line) : List.of();
    AttributedStringBuilder result = new AttributedStringBuilder();
    int position = 0;
    for (LineHandler.HighlightRange mark : marks) {
      result.append(escapeControls(line.substring(position, mark.from())));
      result.append(
          escapeControls(line.substring(mark.from(), mark.to())), toJLineStyle(mark.style()));
      position = mark.to();
    }
    return result.append(escapeControls(line.substring(position))).toAttributedString();
  }

  private static AttributedStyle toJLineStyle(Style style) {
    AttributedStyle weight =
        style.has(Style.BOLD_BIT) ? AttributedStyle.BOLD : AttributedStyle.DEFAULT;
    return style.foreground() == Style.DEFAULT ? weight : weight.foreground(style.foreground());
  }

  /** Makes control characters visible, except for line breaks and tabs. */
  private static String escapeControls(String text) {
    return Stream.of(text.split("\n", -1))
        .map(part -> ControlCharacters.escape(part.replace('\t', ' ')))
        .collect(Collectors.joining("\n"));
  }
}
