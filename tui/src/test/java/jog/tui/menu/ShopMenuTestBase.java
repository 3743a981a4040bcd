package jog.tui.menu;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens the menu of {@link SampleProjects#shop}, or of what a test writes over it. */
abstract class ShopMenuTestBase {
  TestProject files;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    files = SampleProjects.shop(new TestProject(folder));
  }

  PageDriver<Optional<MenuChoice>> open() {
    return new PageDriver<>(Menu.of(Drafts.menu(files)), 80, 20);
  }
}
