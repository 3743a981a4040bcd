package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MenuSectionsTest {
  private static final String MAKEFILE =
      """
      help: ; @echo help
      ##@ Build
      lib: ; cc lib.c
      ##@ Ship
      pack: lib ## Pack it
      \ttar c lib
      \t@echo done
      """;

  private final TestProject files;

  MenuSectionsTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<MenuChoice>> open(String makefile, int columns, int rows) {
    return new PageDriver<>(Menu.of(Drafts.menu(files.write("Makefile", makefile))), columns, rows);
  }

  @Test
  void theSelectionSkipsHeadingsAndThePreviewHasTheRecipe() {
    assertThat(open(MAKEFILE, 72, 15).send(DOWN, DOWN).text())
        .containsSubsequence("   help", "\n Build", "   lib", "\n Ship", "▸ pack  Pack it")
        .containsSubsequence(
            "$ make pack", "by   make, as written", "needs lib", "│ tar c lib", "│ @echo done");
  }

  @Test
  void aFilterShowsNoHeadings() {
    assertThat(open(MAKEFILE, 72, 15).send("pa").text()).contains("▸ pack").doesNotContain("Ship");
  }

  @Test
  void aNarrowScreenHasRoomForTheHeadingsAboveThePreview() {
    assertThat(open(MAKEFILE, 50, 20).text())
        .containsSubsequence("▸ help", "Build", "lib", "Ship", "pack", "───", "│ @echo help");
  }

  @Test
  void aSmallScreenStillPreviewsTheCommand() {
    assertThat(open(MAKEFILE, 30, 9).send(DOWN, DOWN).text()).contains("▸ pack", "$ make pack");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 8, 11, 16})
  void theSelectedRowStaysInViewWhileScrolling(int rows) {
    StringBuilder makefile = new StringBuilder();
    for (int i = 10; i < 40; i++) {
      makefile.append(i % 3 == 1 ? "##@ Part " + i + "\n" : "").append("t" + i + ": ; run\n");
    }
    var screen = open(makefile.toString(), 80, rows);
    for (int i = 10; i < 39; i++) {
      assertRowInView(screen, i, rows);
      screen.send(DOWN);
    }
    for (int i = 39; i >= 10; i--) {
      assertRowInView(screen, i, rows);
      screen.send(UP);
    }
  }

  /** The first row of a section comes with its heading, where there is room for it. */
  private static void assertRowInView(PageDriver<?> screen, int number, int rows) {
    assertThat(screen.text()).contains("▸ t" + number);
    assertThat(screen.lines()).hasSizeLessThanOrEqualTo(rows);
    if (number % 3 == 1 && rows >= 8) {
      assertThat(screen.text()).containsSubsequence("Part " + number, "▸ t" + number);
    }
  }
}
