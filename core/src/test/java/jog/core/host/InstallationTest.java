package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InstallationTest {

  @Test
  void anInstalledJogCallsItsOwnLauncherAndALibraryTheOneOnPath() {
    Installation installed = new Installation(Path.of("/opt/jog"), "1");
    assertThat(installed.launcher(Os.LINUX)).isEqualTo("/opt/jog/bin/jog");
    assertThat(installed.launcher(Os.WINDOWS)).isEqualTo("/opt/jog/bin/jog.cmd");
    assertThat(Installation.LIBRARY.launcher(Os.LINUX)).isEqualTo("jog");
  }
}
