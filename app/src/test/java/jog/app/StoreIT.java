package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StoreIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void projectsAreReachedByName() {
    box.tasks("where: pwd").jog("--add-project", "shop", ".").ok();
    box.in("../elsewhere");
    assertThat(
            box.sh("jog @shop where; JOG_PROJECT=shop jog where; echo where | jog @shop -i")
                .lines())
        .hasSize(3)
        .containsOnly(box.path("").toString());
    assertThat(box.sh("mv ../project ../moved; jog @shop where").refused()).contains("is gone");
    assertThat(box.sh("jog --projects; jog --remove-project shop; jog --projects").lines())
        .singleElement()
        .asString()
        .startsWith("shop ")
        .endsWith("(gone)");
  }

  @Test
  void settingsChooseShellsAndThePackageManager() {
    box.tasks("a: echo $0").scripts("b", "x");
    assertThat(
            box.sh(
                    "jog --setting shell=sh --setting repl-shell=bash; jog a; jog -c 'echo ${0##*/}'; jog --unset shell; jog a")
                .lines())
        .containsExactly("sh", "bash", "bash");
    assertThat(box.sh("jog --setting package-manager=npm; jog -n b -x; jog --settings").ok())
        .contains("$ npm run b -- -x")
        .containsPattern("package-manager +npm");
    assertThat(box.jog("--setting", "keymap=ed").refused()).contains("emacs, vi");
  }

  @Test
  void theStoreIsPrivateAndFollowsXdg() {
    assertThat(
            box.sh(
                    "XDG_CONFIG_HOME=$PWD/c jog -c 'alias a=b'; JOG_HOME=$PWD/all jog -c 'alias a=b'; stat -c %a c/jog c/jog/config.json all/config.json")
                .lines())
        .containsExactly("700", "600", "600");
  }

  @Test
  void readsTheConfigFilesOfNrgAndNrunWithoutChangingThem() {
    String nrg =
        """
        {"projects": {"shop": {"path": "%s", "variables": {"v": "own"}}}, "variables": {"v": "all", "w": "all"}, "scripts": {"hello": "echo hi"},
         "passthru": [{"command": "no-such-echo", "description": "Says it", "alternatives": ["echo"]}]}"""
            .formatted(box.path(""));
    box.write("../home/.nrg.json", nrg)
        .write(
            "../home/.nrun.json",
            "{\"alias\": {\"e\": \"echo alias\"}, \"projects\": {\"home\": \"~\"}}");
    assertThat(
            box.jog(
                    "@shop",
                    "-c",
                    "get v w; hello; e; no-such-echo other; list passthrus; use home; pwd")
                .lines())
        .containsExactly(
            "own, all", "hi", "alias", "other", "no-such-echo  Says it", box.home().toString());
    assertThat(box.jog("--remove-project", "shop").refused()).contains(".nrg.json");
    assertThat(box.read("../home/.nrg.json")).isEqualTo(nrg);
  }

  @Test
  void aSavedScriptIsStoredVerbatimAndRunsInTheCallersFolder() {
    String text = "# mine\r\n../../tools:\r\n  options: {where: pwd}\r\n";
    box.write("t.yml", text).jog("--save", "t.yml").ok();
    assertThat(box.jog("--save", "t.yml").refused()).contains("Replace", "--yes");
    assertThat(box.in("../anywhere").jog("--print", "../../tools").ok()).isEqualTo(text);
    assertThat(box.sh("jog --saved; jog -l; jog ../../tools where").lines())
        .containsExactly(
            "../../tools", "../../tools:where  pwd", box.path("../anywhere").toString());
    assertThat(box.jog("--delete-all").refused()).contains("--yes");
    assertThat(box.sh("find ~ -name '*.yml'").lines()).hasSize(1);
    assertThat(box.sh("jog -y --delete ../../tools && jog --saved && find ~ -name '*.yml'").ok())
        .isEmpty();
    assertThat(
            box.write("../anywhere/bad.yml", "t: {options: {a: {}}}")
                .jog("--save", "bad.yml")
                .refused())
        .contains("bad.yml:1");
  }

  @Test
  void againRepeatsAnswersAndArgumentsButStoresNoSecret() {
    box.tasks("a: {variables: {v: v, token: {secret: true}}, command: 'echo {{v}} {{token}}'}");
    assertThat(box.jog("--again").refused()).contains("no task has run");
    box.jog("--set", "token=hunter2", "a", "x y", "--z").ok();
    // Before the next run replaces the record of this one.
    assertThat(box.sh("grep -r hunter2 ~").out()).isEmpty();
    assertThat(box.in("sub").jog("--set", "token=new", "--again").ok()).isEqualTo("x y new --z\n");
    assertThat(box.sh("grep -r hunter2 ~").out()).isEmpty();
    assertThat(box.sh("grep -rl 'x y' ~").lines())
        .as("the files with the other answer")
        .isNotEmpty();
  }
}
