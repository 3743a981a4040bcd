package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LauncherIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void theArchiveRunsThroughALinkFromAPathWithSpaces() {
    box.tasks("a: echo a")
        .env(
            "ARCHIVE",
            Sandbox.CHECKOUT.resolve("app/target/" + Sandbox.NAME + ".tar.gz").toString());
    assertThat(
            box.sh(
                    "mkdir 'my tools' l; tar -xzf \"$ARCHIVE\" -C 'my tools'; ls 'my tools'; ln -s '../my tools'/*/bin/jog l/x; ln -sf \"../$(echo my*/*/bin/jog)\" l/jog; l/jog a")
                .lines())
        .containsExactly(Sandbox.NAME, "a");
  }

  @Test
  void aJavaThatIsTooOldIsSkipped() {
    box.write("old/bin/java", "#!/bin/sh\nexit 9")
        .write("old/release", "JAVA_VERSION=\"1.8.0_402\"\n")
        .env("JOG_JAVA_HOME", box.path("old").toString());
    assertThat(box.jog("-V").ok()).startsWith("jog ");
    box.write("old/release", "JAVA_VERSION=\"17.0.1\"\n");
    assertThat(box.jog("-V").status()).as("the same Java, once it is new enough").isEqualTo(9);
  }

  @Test
  void withoutJavaItSaysWhatToInstall() {
    assertThat(box.unset("JAVA_HOME").env("PATH", "/nowhere").jog().refused())
        .contains("Java 17", "Install");
  }

  @Test
  void theJarAloneRunsTasksToo() {
    box.tasks("a: exit 5");
    assertThat(
            box.run(
                    System.getProperty("java.home") + "/bin/java",
                    "-jar",
                    Sandbox.INSTALLED + "/lib/jog.jar",
                    "a")
                .status())
        .isEqualTo(5);
  }

  @Test
  void theShellScriptsPassShellcheck() {
    box.in(Sandbox.CHECKOUT.toString());
    assertThat(
            box.run(
                Prerequisites.program("shellcheck").toString(),
                "--shell=sh",
                "jog",
                "app/src/main/launcher/bin/jog",
                "app/src/main/launcher/lib/make-archive",
                "app/src/main/launcher/lib/probe-flags",
                "app/src/main/launcher/lib/as/nps",
                "app/src/main/launcher/lib/helpers/by-node-env",
                "app/src/main/launcher/lib/helpers/cross-env",
                "app/src/main/launcher/lib/helpers/run-script-os",
                "app/src/main/launcher/lib/yarn/node-gyp",
                "app/src/main/launcher/lib/yarn/run",
                "app/src/main/launcher/lib/yarn/yarnpkg",
                "app/src/main/launcher/lib/as/nrun",
                "app/src/release/install",
                "app/src/release/archives",
                "core/src/fuzz/run"))
        .isEqualTo(new CommandResult(0, "", ""));
    assertThat(
            box.run(
                Prerequisites.program("shellcheck").toString(),
                "--shell=bash",
                ".ci/run",
                "app/src/main/resources/jog/app/cli/jog.bash",
                "app/src/main/resources/jog/app/cli/widget/jog.bash"))
        .isEqualTo(new CommandResult(0, "", ""));
  }
}
