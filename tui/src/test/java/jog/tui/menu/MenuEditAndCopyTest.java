package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F2;
import static jog.tui.Keys.alt;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.problem.RefusalException;
import jog.core.store.StoreProblem;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;

class MenuEditAndCopyTest extends ShopMenuTestBase {

  private final List<Integer> editedLines = new ArrayList<>();

  private PageDriver<Optional<MenuChoice>> openReplacing(String old, String edited) {
    DefinitionEditor editor =
        location -> {
          editedLines.add(location.line());
          files.write("jog.yml", files.read("jog.yml").replace(old, edited));
          return 0;
        };
    return new PageDriver<>(Menu.of(Drafts.menu(files, editor)), 80, 20);
  }

  @Test
  void theMenuComesBackInTheSamePlaceWithTheEdit() {
    var screen = openReplacing("jest --fast", "vitest").send(DOWN, ENTER, "un", ctrl('r'), F2);
    assertThat(editedLines).containsExactly(8);
    assertThat(screen.text()).contains("DRY RUN", "shop › test", "> un", "▸ unit", "$ vitest");
  }

  @Test
  void anEditThatBreaksTheFileLeadsBackToItsError() {
    var screen = openReplacing("eslint .,", "[eslint .,").send(alt('e'));
    assertThat(screen.text()).contains("error:", "There are no tasks here.", "F2 fix");
    screen.send(F2);
    assertThat(editedLines).containsExactly(4, 10);
  }

  @Test
  void aMissingEditorIsExplained() {
    DefinitionEditor none =
        location -> {
          throw new RefusalException(new StoreProblem.NoHomeForStore());
        };
    var screen = new PageDriver<>(Menu.of(Drafts.menu(files, none)), 80, 20).send(F2);
    assertThat(screen.text()).contains("It cannot be edited", "there is no home");
    assertThat(screen.send(ESC).text()).contains("▸ build");
  }

  @Test
  void copyingSaysSoUntilTheNextKey() {
    var screen = open().send(ctrl('y'));
    assertThat(screen.copied()).containsExactly("make all");
    assertThat(screen.footer()).isEqualTo("✓ Copied make all");
    assertThat(screen.send(DOWN).footer()).startsWith("enter open");
  }

  @Test
  void aCopyHasEachCommandInItsFolderAndNoControlCharacter() {
    files
        .write("sub/x", "")
        .tasks("a: {needs: b, command: \"echo \\e[201~\"}\nb: {directory: sub, command: ls}");
    assertThat(open().send(ctrl('y')).copied())
        .singleElement()
        .asString()
        .startsWith("cd " + files.path("sub") + "\nls\ncd " + files.root() + "\necho ")
        .doesNotContain("\033");
  }
}
