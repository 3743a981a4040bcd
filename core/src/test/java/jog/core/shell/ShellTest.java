package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.host.Os;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          bash -eu  -o pipefail→ [bash][-eu][-o][pipefail]→ bash→ POSIX
          /my tools/zsh→ [/my tools/zsh]→ zsh→ POSIX
          C:\\Windows\\CMD.EXE→ [C:\\Windows\\CMD.EXE]→ cmd→ CMD
          fish→ [fish]→ fish→ OTHER
          """)
  void parsesAProgramAndItsFlags(String text, String words, String name, Shell.Language language) {
    Shell shell = Shell.parse(text);
    assertThat(TableText.bracket(shell.words())).isEqualTo(words);
    assertThat(shell.name()).isEqualTo(name);
    assertThat(shell.language()).isEqualTo(language);
  }

  @Test
  void taskFilesGetTheBestShellThatIsInstalled(@TempDir Path folder) {
    TestProject project = new TestProject(folder);
    project.env("PATH", project.path("bin").toString());
    assertThat(Shell.forTaskFiles(project.host()).words()).containsExactly("/bin/sh");
    project.write("bin/sh", "#!");
    assertThat(Shell.forTaskFiles(project.host()).words()).containsExactly("sh");
    project.write("bin/bash", "#!");
    assertThat(Shell.forTaskFiles(project.host()).words()).containsExactly("bash");
    assertThat(Shell.system(project.host()).words()).containsExactly("sh");
  }

  @Test
  void windowsGetsComSpecOrCmd(@TempDir Path folder) {
    TestProject project = new TestProject(folder).os(Os.WINDOWS);
    assertThat(Shell.forTaskFiles(project.host()).words()).containsExactly("cmd");
    project.env("ComSpec", "C:\\cmd.exe");
    assertThat(Shell.forTaskFiles(project.host()).words()).containsExactly("C:\\cmd.exe");
  }
}
