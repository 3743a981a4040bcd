package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.app.support.Prerequisites;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.core.store.StoreFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreDurabilityIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void concurrentWritersLoseNoUpdate() {
    box.sh(
            """
        for i in $(seq 20); do echo "t$i: {command: x}" > $i.yml; (jog -q --save $i.yml && jog --add-project p$i . && jog -c "alias a$i=b") & done; wait""")
        .ok();
    assertThat(box.sh("jog --projects; jog --saved; jog -c alias").lines()).hasSize(60);
  }

  @Test
  void twentySessionsShareAHistory() {
    Prerequisites.program("script");
    box.sh(
            "for i in $(seq 20); do printf 'true %s\\nexit\\n' $i | TERM=dumb script -qec 'jog -i' /dev/null & done; wait")
        .ok();
    assertThat(box.sh("jog -c history | grep -c true").lines()).containsExactly("20");
  }

  @Test
  void aKillDuringWritesLeavesTheStoreReadable() throws Exception {
    box.write(
        "lines",
        IntStream.range(0, 5000)
            .mapToObj(i -> "alias a" + i + "=b\necho " + i + "\n")
            .collect(Collectors.joining()));
    for (int written : List.of(3, 11, 27, 40)) {
      RunningCommand running =
          box.start("sh", "-c", "exec jog -i < lines")
              .awaitOutput("\n" + written + "\n")
              .signal("KILL");
      running.end();
      assertThat(box.jog("-c", "alias").lines()).hasSizeGreaterThan(written);
    }
  }

  @Test
  void aFullDiskLeavesTheOldState() {
    box.jog("-c", "alias a=b").ok();
    assertThat(
            box.sh("ulimit -f 2; trap '' XFSZ; jog -c 'alias big=" + "x".repeat(5000) + "'")
                .refused())
        .contains("cannot write it");
    assertThat(box.sh("jog -c alias; ls -A ~/.config/jog").lines())
        .containsExactly("alias a='b'", "config.json", "lock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\": 2} | newer jog",
        "{\"version\": 1, \"alia | config.json:1",
        "'' | damaged"
      })
  void aDamagedOrNewerStoreIsReportedAndLeftAlone(String content, String cause) {
    assertThat(
            box.write("../home/.config/jog/config.json", content)
                .jog("--setting", "shell=sh")
                .refused())
        .contains(cause);
    assertThat(box.path("../home/.config/jog/config.json")).exists();
    assertThat(box.read("../home/.config/jog/config.json")).isEqualTo(content);
  }

  /** The files under store-v1 never change. Only the project's path is put in. */
  @Test
  void aStoreOfVersion1Opens() {
    box.env("FIXTURE", Sandbox.CHECKOUT.resolve("app/src/test/resources/store-v1").toString())
        .env("JOG_HOME", box.home().toString())
        .env("ID", StoreFolder.fileNameFor(box.path("")))
        .sh(
            """
        cp -R "$FIXTURE"/* ~; mv ~/achefile.js .; sed -i "s,/PROJECT,$PWD," ~/*.json ~/last/ID; mv ~/history/ID ~/history/$ID; mv ~/last/ID ~/last/$ID""")
        .ok();
    assertThat(StoreFolder.fileNameFor(Path.of("/PROJECT"))).isEqualTo("a44e2dfb9c0f6dff");
    assertThat(
            box.sh(
                    "jog --again; jog @shop -c 'get; alias; history; hello'; jog --settings | grep -c '^keymap *vi'")
                .lines())
        .containsExactly(
            "saved a b",
            "all=1",
            "own=2",
            "alias gs='git status'",
            "alias up='cd ..'",
            "   1  echo 'a\\b'",
            "hello",
            "1");
  }

  @Test
  void noSecretIsLeftOnDisk() {
    box.tasks(
            "a: {variables: {token: {secret: true}}, command: 'test {{token}}', finally: 'true'}\nb: {needs: a}")
        .env("TMPDIR", box.home().toString());
    Tmux terminal = box.terminal().enter("jog b").await("secret").enter("hunter2");
    assertThat(terminal.status()).isZero();
    terminal
        .enter("clear; jog -i")
        .awaitPrompt("❯")
        .enter("jog --set token=hunter2 a")
        .await("finally")
        .awaitPrompt("❯")
        .enter(":jwt sign hunter2 {}")
        .await("eyJ")
        .awaitPrompt("❯")
        .enter("exit");
    assertThat(terminal.status()).isZero();
    assertThat(box.sh("grep -rl hunter2 ~; grep -rl token= ~ | wc -l").out()).isEqualTo("1\n");
  }
}
