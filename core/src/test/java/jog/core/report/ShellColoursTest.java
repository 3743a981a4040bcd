package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;

class ShellColoursTest {
  private static List<String> parts(String command, Style style) {
    return ShellColours.of(command).stream()
        .flatMap(line -> line.spans().stream())
        .filter(span -> span.style().equals(style))
        .map(Line.Span::text)
        .toList();
  }

  @Test
  void eachKindOfWordHasItsStyle() {
    String command = "A=1 run \"a $B\" {{c}} > log && if x; then 'y\nz'; fi # note";

    assertThat(parts(command, ShellColours.PROGRAM)).containsExactly("run", "x");
    assertThat(parts(command, ShellColours.VARIABLE)).containsExactly("A", "$B", "{{c}}");
    assertThat(parts(command, ShellColours.STRING)).containsExactly("\"a ", "\"", "'y", "z'");
    assertThat(parts(command, ShellColours.SYNTAX))
        .containsExactly(">", "&&", "if", ";", "then", ";", "fi");
    assertThat(parts(command, Style.DIM)).containsExactly("# note");
  }

  @Test
  void anyTextKeepsItsCharacters() {
    Random random = new Random(1);
    List<String> pieces =
        List.of(
            "a", " ", "\n", "'", "\"", "$", "(", ")", "{{", "}}", "<<", "\\", "@", "=", "#", "😀",
            "\033", "`", "[");
    for (int i = 0; i < 20_000; i++) {
      StringBuilder command = new StringBuilder();
      random.ints(8, 0, pieces.size()).forEach(index -> command.append(pieces.get(index)));

      assertThat(ShellColours.of(command.toString()).stream().map(Line::plain).toList())
          .isEqualTo(
              Line.split(command.toString(), Style.PLAIN).stream().map(Line::plain).toList());
    }
  }
}
