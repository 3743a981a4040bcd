package jog.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import jog.tui.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables E stands for Esc. Each key's first Esc is left out. */
class EditorKeysTest {
  private final Deque<Integer> waiting = new ArrayDeque<>();

  private String read(String afterEscape, boolean escapeIsKey) {
    waiting.clear();
    afterEscape.replace("E", Keys.ESC).codePoints().forEach(waiting::add);
    EditorKeys.Input input =
        new EditorKeys.Input() {
          @Override
          public int peek() {
            return waiting.isEmpty() ? -1 : waiting.getFirst();
          }

          @Override
          public int read() {
            return waiting.isEmpty() ? -1 : waiting.removeFirst();
          }

          @Override
          public void unread(String key) {
            key.codePoints().forEach(waiting::add);
          }
        };
    return new EditorKeys(input).readAfterEscape(escapeIsKey).replace(Keys.ESC, "E");
  }

  @ParameterizedTest
  @CsvSource({
    "[H OH [1~ [7~, EOH",
    "[F OF [4~ [8~, EOF",
    "[A OA, EOA",
    "[3~, E[3~",
    "[2~, E[2~",
    "[1;5C [1;3C [1;9C [5C Oc E[C EOC, E[1;5C",
    "[1;5D [1;3D [1;9D [5D Od E[D EOD, E[1;5D",
    "[3;5~ [3^, E[3;5~"
  })
  void everyTerminalsSpellingBecomesOne(String spellings, String key) {
    for (String spelling : spellings.split(" ")) {
      assertThat(read(spelling, /* escapeIsKey= */ true)).as(spelling).isEqualTo(key);
      assertThat(read(spelling, /* escapeIsKey= */ false)).as(spelling).isEqualTo(key);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[15;2~",
        "[[A",
        "[23$",
        "[?2026;2$y",
        "[97;5u",
        "OS",
        "[<0;1;1M",
        "]11;rgb:0/0/0\007",
        "P>|tmuxE\\"
      })
  void anUnknownSequenceIsSkippedToItsEndAndNoFurther(String sequence) {
    assertThat(read(sequence + "x", /* escapeIsKey= */ true)).isEqualTo(EditorKeys.UNKNOWN);
    assertThat(waiting).containsExactly((int) 'x');
  }

  @Test
  void escapeIsAKeyOrElseAlt() {
    assertThat(read("b", /* escapeIsKey= */ false)).isEqualTo("Eb");
    assertThat(read("b", /* escapeIsKey= */ true)).isEqualTo("E");
    assertThat(waiting).containsExactly((int) 'b');
  }

  @Test
  void aKeyRightAfterEscapeComesNext() {
    assertThat(read("E[1~", /* escapeIsKey= */ true)).isEqualTo("E");
    assertThat(waiting).containsExactly(27, (int) 'O', (int) 'H');
  }

  @Test
  void ctrlCAfterEscapeIsStillCtrlC() {
    assertThat(read(Keys.ctrl('c'), /* escapeIsKey= */ false)).isEqualTo(Keys.ctrl('c'));
  }

  @Test
  void aPasteIsOneKey() {
    assertThat(read("[200~a\r\n😀\tbE[201~", /* escapeIsKey= */ true))
        .isEqualTo("E[200~a\n😀\tbE[201~");
  }
}
