package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.END;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.alt;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import jog.tui.Drafts;
import org.junit.jupiter.api.Test;

class ArgumentsPageTest extends ShopMenuTestBase {

  @Test
  void thePreviewFollowsAndTheWordsStayText() {
    var screen = open().send(ctrl('x'), "-j 'a b' $HOME;x #1");
    String command = "make all -j 'a b' '$HOME;x' '#1'";
    assertThat(screen.text()).contains("> jog build -j 'a b'", "$ " + command);
    assertThat(Drafts.commands(Drafts.picked(screen.send(ENTER).result())))
        .containsExactly(command);
  }

  @Test
  void wordsAnswerQuestionsAndEscKeepsThem() {
    var screen = open().send(END, ctrl('x'), "eu", ENTER);
    assertThat(screen.text()).contains("$ ship eu {{tag}}");
    assertThat(screen.send(ESC).text()).contains("> jog deploy eu");
    assertThat(screen.send(ESC).text()).contains("▸ deploy");
  }

  @Test
  void anOpenQuoteIsExplainedAndRunsNothing() {
    var screen = open().send(ctrl('x'), "'a");
    assertThat(screen.text()).contains("quote");
    assertThat(screen.send(ENTER).header()).isEqualTo("It cannot run");
  }

  @Test
  void aSubmenuTakesNoArguments() {
    var screen = open().send(DOWN);
    assertThat(screen.footer()).doesNotContain("ctrl-x");
    assertThat(screen.send(ctrl('x')).header()).doesNotContain("Arguments");
  }

  @Test
  void copyingTakesTheArgumentsAlong() {
    var screen = open().send(ctrl('x'), "'a\\b'", ctrl('y'), alt('y'));
    assertThat(screen.copied())
        .satisfiesExactly(
            command -> assertThat(command).isEqualTo("make all 'a\\b'"),
            line -> assertThat(line).startsWith("jog ").endsWith(" build -- 'a'\\\\'b'"));
  }
}
