package jog.tui.widget;

import static jog.tui.Keys.BACKSPACE;
import static jog.tui.Keys.DELETE;
import static jog.tui.Keys.END;
import static jog.tui.Keys.HOME;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.alt;
import static jog.tui.Keys.ctrl;
import static jog.tui.Keys.decode;
import static jog.tui.Keys.paste;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import jog.tui.terminal.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextFieldTest {
  /** A bar marks the cursor. */
  private static TextField field(String text) {
    return new TextField(text.replace("|", ""), text.indexOf('|'));
  }

  static List<Arguments> editsLikeAShellPrompt() {
    return List.of(
        arguments("a|c", "b", "ab|c"),
        arguments("a|", paste("b\nc\n"), "ab\nc|"),
        arguments("a🚀|", LEFT, "a|🚀"),
        arguments("|a", LEFT, "|a"),
        arguments("|🚀a", RIGHT, "🚀|a"),
        arguments("a|", RIGHT, "a|"),
        arguments("ab|c", ctrl('b'), "a|bc"),
        arguments("a|bc", ctrl('f'), "ab|c"),
        arguments("ab|c", HOME, "|abc"),
        arguments("ab|c", ctrl('a'), "|abc"),
        arguments("a|bc", END, "abc|"),
        arguments("a|bc", ctrl('e'), "abc|"),
        arguments("a🚀|b", BACKSPACE, "a|b"),
        arguments("|a", BACKSPACE, "|a"),
        arguments("a|🚀b", DELETE, "a|b"),
        arguments("a|bc", ctrl('d'), "a|c"),
        arguments("ab|cd", ctrl('u'), "|cd"),
        arguments("ab|cd", ctrl('k'), "ab|"),
        arguments("one two  |x", ctrl('w'), "one |x"),
        arguments("one tw|o", alt('b'), "one |two"),
        arguments("one|  two three", alt('f'), "one  two| three"),
        arguments("o|ne", alt('f'), "one|"),
        arguments("one| two three", alt('d'), "one| three"),
        arguments("a|b", ctrl('x') + alt('x') + TAB + UP, "a|b"));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource
  void editsLikeAShellPrompt(String before, String keys, String after) {
    TextField field = field(before);
    for (KeyEvent event : decode(keys)) {
      field = field.update(event);
    }
    assertThat(field).isEqualTo(field(after));
  }

  @ParameterizedTest
  @CsvSource({"ab|c,abc,2", "abcdefgh|,efgh,4", "|abcdefgh,abcd…,0", "一二三四|,三四,4"})
  void scrollsSoThatTheCursorIsVisible(String text, String visible, int cursor) {
    TextField.View view = field(text).view(5);
    assertThat(view.line().plain()).isEqualTo(visible);
    assertThat(view.cursor()).isEqualTo(cursor);
  }
}
