package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Makefiles through the launcher, and the rules for names that jog cannot list. */
class MakeIT {
  /** Only make can tell that it has the target {@code db}. */
  private static final String PARTLY_KNOWN =
      """
      $(shell echo db): ; @echo started $(PORT)
      db-wipe: ; @echo wiped
      up-%: ; @echo up $*
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void requireMake() {
    Prerequisites.program("make");
  }

  @Test
  void aPrefixIsGuessedOnlyWhereTheFileIsFullyUnderstood() {
    box.write("Makefile", PARTLY_KNOWN)
        .write("known/Makefile", "V := $(shell date)\n%.o: %.c ; cc\ndeploy: ; @echo deployed");
    Tmux terminal = box.terminal().enter("jog db").awaitLine("started");
    assertThat(terminal.screen()).doesNotContain("wiped");
    terminal.enter("cd known; jog dep").awaitLine("deployed");
    assertThat(box.in("known").jog("deplyo").refused()).contains("Did you mean `deploy`");
  }

  @Test
  void wordsAndFlagsReachMake() {
    box.write("Makefile", PARTLY_KNOWN + "ifdef ON\nextra: ; @echo extra\nendif");
    assertThat(box.sh("jog db 'PORT=1 2'; jog db-wipe -n; jog -s 'db PORT=3' up-a").lines())
        .containsExactly("started 1 2", "echo wiped", "started 3", "up a");
    box.write("Makefile", "ifdef ON\nextra: ; @echo extra\nendif");
    assertThat(box.jog("extra", "ON=1").ok()).isEqualTo("extra\n");
  }

  @Test
  void everyOtherWayToFindANameComesFirst() {
    box.write("Makefile", "%: ; @echo make $@").tasks("build-all: echo own");
    assertThat(box.sh("jog buildAll; jog other").lines()).containsExactly("own", "make other");
    box.write("xfile", "#!/bin/sh\necho xfile $1");
    assertThat(box.sh("jog other; jog --from make other").lines())
        .containsExactly("xfile other", "make other");
  }

  @Test
  void theReplPassesANameOnOnlyAfterRun() {
    box.write("Makefile", PARTLY_KNOWN);
    assertThat(box.jog("-c", "run db; run up-a").lines()).containsExactly("started", "up a");
    assertThat(box.jog("-c", "up-a").status()).isEqualTo(127);
    assertThat(box.jog("-c", "db").out()).isEmpty();
  }

  @Test
  void ifPresentNeedsARuleThatMatches() {
    box.write("Makefile", PARTLY_KNOWN);
    assertThat(
            box.sh("jog --if-present db && jog --if-present up-a && jog --if-present -s db up-b")
                .lines())
        .containsExactly("up a", "up b");
  }

  @Test
  void aTaskMayNeedAnUnlistedName() {
    box.write("Makefile", PARTLY_KNOWN).tasks("serve: {needs: [db, up-a], command: echo served}");
    assertThat(box.jog("serve").lines()).containsExactly("started", "up a", "served");
    assertThat(box.jog("--check").status()).isZero();
  }

  @Test
  void amongMembersARuleHasToMatch() {
    box.write("package.json", "{\"workspaces\": [\"a\", \"b\"]}")
        .write("a/package.json", "{\"name\": \"a\"}")
        .write("a/Makefile", PARTLY_KNOWN)
        .write("b/package.json", "{\"name\": \"b\"}")
        .write("b/Makefile", "$(shell echo other):");
    assertThat(box.jog("-r", "up-x").ok()).contains("up x");
    assertThat(box.jog("-r", "db").refused()).contains("db");
    assertThat(box.jog("a#db").ok()).contains("started");
  }

  @Test
  void unlistedNamesAreNeitherListedNorCompleted() {
    box.write("Makefile", PARTLY_KNOWN);
    assertThat(box.jog("--complete").lines())
        .filteredOn(line -> !line.startsWith("-"))
        .containsExactly("db-wipe\tmake db-wipe");
    assertThat(box.jog("--complete", "up-a").ok()).doesNotContain("up-a");
    for (String flag : new String[] {"--list", "--json", "--docs"}) {
      assertThat(box.jog(flag, "absent").refused()).as(flag).contains("no task `absent`");
    }
  }

  @Test
  void makeGetsTheFileThatWasRead() {
    box.write("GNUmakefile", "a: ; @echo gnu")
        .write("Makefile", "a: ; @echo plain")
        .write("ci.mk", "%: ; @echo ci $@");
    assertThat(box.sh("jog a; jog -f Makefile a; jog -f ci.mk a").lines())
        .containsExactly("gnu", "plain", "ci a");
  }

  @Test
  void aPlanIsCachedUntilAnIncludeChanges() {
    box.write("Makefile", "include $(wildcard mk/*.mk)\nS := $(wildcard src/*.c) $(TOKEN)")
        .write("mk/a.mk", "up-%: ; @echo up $* $(V)")
        .write("src/a.c", "")
        .env("TOKEN", "hunter2");
    String withoutJvm = "JOG_JAVA_OPTS='-Xshare:auto -XX:+NoSuchFlag' jog up-a V=1";
    box.sh("find .. -exec touch -d @1600000000 {} + && jog up-a && touch src/b.c").ok();
    assertThat(box.sh(withoutJvm).ok()).isEqualTo("up a 1\n");
    assertThat(box.sh("grep -r hunter2 ~/.cache").out()).isEmpty();
    assertThat(box.write("mk/b.mk", "").sh(withoutJvm).status()).isNotZero();
  }

  @Test
  void checkNamesTheFileTheLineAndTheFix() {
    box.write("Makefile", "include mk/a.mk").write("mk/a.mk", "a:\n    echo\n");
    var result = box.jog("--check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("mk/a.mk:2", "missing separator", "Start it with a tab");
  }

  @Test
  void theMenuShowsSectionsAndTheRecipe() {
    box.write(
        "Makefile",
        "##@ Build\nlib: ; @echo made-lib\n##@ Ship\npack: lib ## Pack it\n\t@echo made-$@");
    Tmux terminal =
        box.terminal(90, 20).enter("jog").await("Ship").press("Down").await("needs lib");
    assertThat(terminal.screen())
        .containsSubsequence("Build", "lib", "Ship", "▸ pack")
        .contains("@echo made-$@");
    terminal.press("Enter").awaitLine("made-pack");
  }
}
