package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to get jog, tried outside the checkout by running a task and opening the menu. */
class InstallIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.tasks("a: echo ran")
        .write(".jog/scripts/s.js", "println(UnpackJWTToken(SignJWTToken('k', '{}'), 4))")
        .env("CHECKOUT", Sandbox.CHECKOUT.toString())
        .env("NAME", Sandbox.NAME);
  }

  private void assertWorks(String jog) {
    assertThat(box.sh(jog + " -q a && " + jog + " -q -p a s --output raw -j1"))
        .isEqualTo(new CommandResult(0, "ran\nran\n{}\n", ""));
    Tmux terminal =
        box.write("../start", "#!/bin/sh\n" + jog)
            .terminal()
            .enter("../start")
            .await("enter run")
            .enter("^a$")
            .awaitLine("ran");
    assertThat(terminal.status()).isZero();
    assertThat(terminal.screen()).doesNotContainIgnoringCase("warning");
  }

  @Test
  void installsFromAClone() {
    Prerequisites.program("git");
    Prerequisites.program("mvn");
    box.env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + System.getProperty("user.home"))
        .env("PATH", System.getenv("PATH"));
    String out =
        box.sh(
                """
        set -e; cd ..; mkdir origin; tar -C "$CHECKOUT" --exclude=target --exclude=.git -cf - . | tar -C origin -xf -
        git -C origin init -q; git -C origin add .; git -C origin -c user.name=jog -c user.email=jog@localhost commit -qm all
        git clone -q "file://$PWD/origin" clone; cd clone; ./jog install; ./jog install; mv ../clone ../gone""")
            .ok();
    assertThat(out).startsWith("Installed jog").contains(".local/bin is not on PATH");
    assertWorks("~/.local/bin/jog");
    assertThat(box.home().resolve(".local/share/man/man1/jog.1")).exists();
    assertThat(
            box.sh(
                    "~/.local/bin/jog -c 'alias a=b'; cd ../gone; ./jog uninstall >&2; cd; find .local .config -name '*jog*' ! -type d -o -name config.json")
                .lines())
        .containsExactly(".config/jog/config.json");
  }

  @Test
  void runsFromTheReleaseArchiveWithoutAnInstalledJava() {
    box.sh(
            """
        set -e; cd ..; "$CHECKOUT/app/src/release/archives" release; cd release; sha256sum -c SHA256SUMS; "$JAVA_HOME/bin/jar" tf $NAME.zip | grep -c -e bin/jog.cmd -e /NOTICE | grep 2
        tar -xzf $NAME-*.tar.gz; chmod -R a-w $NAME; mkdir ../bare; for tool in sh bash mkdir; do ln -s "$(command -v $tool)" ../bare; done""")
        .ok();
    assertWorks("env -u JAVA_HOME PATH=" + box.path("../bare") + " ../release/$NAME/bin/jog");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dash", "bash --posix", "busybox sh"})
  void theLauncherRunsUnderEachShell(String shell) {
    Prerequisites.program(shell.split(" ")[0]);
    box.scripts("preb", "true", "b", "echo")
        .sh("touch -d '1 hour ago' jog.yml package.json .jog/scripts .jog/scripts/*")
        .ok();
    assertWorks(shell + " " + Sandbox.LAUNCHER);
    assertThat(box.sh("%s %s b \"it's\";".formatted(shell, Sandbox.LAUNCHER).repeat(2)).lines())
        .containsExactly("it's", "it's");
    // No JVM starts with this option, so this shell has to run the cached plan.
    box.env("JOG_JAVA_OPTS", "-Xshare:auto -XX:+NoSuchFlag");
    assertThat(box.sh("%s %s b \"it's\"".formatted(shell, Sandbox.LAUNCHER)).lines())
        .containsExactly("it's");
  }

  @Test
  void runsOnJava25() {
    File[] found =
        new File("/usr/lib/jvm").listFiles((folder, name) -> name.matches(".*\\b25\\b.*"));
    File javaHome =
        Prerequisites.require(
            Stream.ofNullable(found).flatMap(Stream::of).findFirst(),
            "there is no Java 25 in /usr/lib/jvm");
    String jog = "JOG_JAVA_HOME=" + javaHome + " jog";
    // The launcher falls back to JAVA_HOME in silence.
    assertThat(box.sh("JOG_JAVA_OPTS='-Xshare:auto -showversion' " + jog + " -V").err())
        .contains("version \"25");
    assertWorks(jog);
  }

  @Test
  void runsAsAUserWithNoHome() {
    Assumptions.assumeTrue(
        System.getProperty("user.name").equals("root"),
        "only root can become another user, and the other tests then run as one");
    Prerequisites.program("setpriv");
    box.sh("cp -R " + Sandbox.INSTALLED + " ../copy; chmod -R a+rX ..").ok();
    assertWorks("env -u HOME setpriv --reuid=65534 --regid=65534 --clear-groups ../copy/bin/jog");
  }
}
