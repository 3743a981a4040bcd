package jog.tui.editor;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;

class HistorySearchPageTest {
  private static PageDriver<Optional<String>> search(String typed) {
    List<String> history = List.of("lint", "git push", "echo 'a\nb'", "git pull", "lint");
    return new PageDriver<>(HistorySearchPage.of(history, typed), 50, 10);
  }

  @Test
  void listsEachLineOnceWithTheLatestFirst() {
    assertThat(search("").lines().subList(3, 8))
        .containsExactly(" ▸ lint", "   git pull", "   echo 'a ↵ b'", "   git push", "");
  }

  @Test
  void startsFromTheTypedTextAndMatchesFuzzily() {
    assertThat(search("gp").text()).contains("> gp", "2/4").doesNotContain("lint");
    assertThat(search("gp").send("sh", ENTER).result()).contains("git push");
  }

  @Test
  void ctrlRAndTheArrowsMoveOn() {
    assertThat(search("").send(ctrl('r'), DOWN, ENTER).result()).contains("echo 'a\nb'");
  }

  @Test
  void nothingIsPickedByEscOrWithoutAMatch() {
    assertThat(search("git").send(ESC).result()).isEmpty();
    assertThat(search("zzz").send(ENTER).text()).contains("Nothing matches.");
  }
}
