package jog.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import jog.core.testing.TestProject;
import jog.core.text.ControlCharacters;
import jog.core.text.Style;
import jog.tui.MemoryTerminal;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JLineAdapterTest {
  private final FakeLineHandler handler = new FakeLineHandler();
  private final JLineAdapter adapter = new JLineAdapter(handler, /* useColour= */ true);
  private final LineReader reader;

  JLineAdapterTest(@TempDir Path folder) {
    Terminal device = new MemoryTerminal(new TestProject(folder).host(), "").device();
    reader = new LineReaderImpl(device, "test", new HashMap<>());
  }

  private List<org.jline.reader.Candidate> complete(String line, int cursor) {
    List<org.jline.reader.Candidate> candidates = new ArrayList<>();
    adapter.complete(reader, adapter.parse(line, cursor, ParseContext.COMPLETE), candidates);
    return candidates;
  }

  @Test
  void anIncompleteLineCannotBeAccepted() {
    assertThatThrownBy(() -> adapter.parse("echo \"a", 7, ParseContext.ACCEPT_LINE))
        .isInstanceOf(EOFError.class);
    assertThat(adapter.parse("echo \"a\"", 8, ParseContext.ACCEPT_LINE).words())
        .containsExactly("echo", "a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      bui^          => |bui
      run ^         => run |
      run bu^ild    => run |bu
      a&&bu^        => a&&|bu
      cat my\\ fi^  => cat |my fi
      cat "my fi^   => cat |my fi
      """)
  void asksForTheUnquotedWordUpToTheCursor(String lineWithCursor, String request) {
    complete(lineWithCursor.replace("^", ""), lineWithCursor.indexOf('^'));
    assertThat(handler.completionRequests).containsExactly(request);
  }

  @Test
  void candidatesOmitAnEmptyGroupAndDescription() {
    handler.candidates.add(new LineHandler.Candidate("build", "Compile it", "tasks", true));
    handler.candidates.add(new LineHandler.Candidate("bin/", "", "", false));
    assertThat(complete("b", 1))
        .map(
            candidate ->
                tuple(
                    candidate.value(), candidate.descr(), candidate.group(), candidate.complete()))
        .containsExactly(
            tuple("build", "Compile it", "tasks", true), tuple("bin/", null, null, false));
  }

  @Test
  void highlightsTheHandlersRanges() {
    handler.ranges.add(new LineHandler.HighlightRange(0, 1, Style.BOLD));
    handler.ranges.add(new LineHandler.HighlightRange(2, 3, Style.ERROR));
    AttributedString line = adapter.highlight(reader, "a b c");
    assertThat(line.toString()).isEqualTo("a b c");
    assertThat(List.of(line.styleAt(0), line.styleAt(1), line.styleAt(2), line.styleAt(4)))
        .containsExactly(
            AttributedStyle.BOLD,
            AttributedStyle.DEFAULT,
            AttributedStyle.DEFAULT.foreground(AttributedStyle.RED),
            AttributedStyle.DEFAULT);
  }

  @Test
  void highlightsNothingWithoutColour() {
    handler.ranges.add(new LineHandler.HighlightRange(0, 1, Style.BOLD));
    assertThat(new JLineAdapter(handler, /* useColour= */ false).highlight(reader, "a").toAnsi())
        .isEqualTo("a");
  }

  @Test
  void controlCharactersCannotReachTheTerminal() {
    assertThat(adapter.highlight(reader, "a\tb\n\033c\n").toString())
        .isEqualTo("a b\n" + ControlCharacters.escape("\033") + "c\n")
        .doesNotContain("\033");
  }
}
