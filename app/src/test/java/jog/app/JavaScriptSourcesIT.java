package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JavaScriptSourcesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void requireNode() {
    Prerequisites.program("node");
  }

  @Test
  void aSourceIsLockedUntilTrustedAndAgainWhenItChanges() {
    box.copy("scripts-examples/node");
    assertThat(box.jog("-l").lines()).hasSize(3).allMatch(line -> line.contains("Locked"));
    assertThat(box.jog("--yes", "lint").refused()).contains("--trust");
    assertThat(box.jog("--docs", "--out", "x.md", "--check").refused()).contains("locked");
    assertThat(
            box.sh(
                    "jog --from nps lint; jog --trust; jog validate; jog test:pick a b; jog hello-world; jog shout a b c")
                .lines())
        .containsExactly("linted", "linted", "tested", "picked 2 files", "hello world", "3 words");
    assertThat(
            box.sh(
                    "echo >> achefile.js; jog -l | grep -c Locked; jog --untrust; jog -l | grep -c Locked")
                .lines())
        .containsExactly("1", "3");
  }

  @Test
  void theMenuAsksForTrust() {
    box.write("achefiles/a.js", "exports.sayHi = 'echo hi'")
        .terminal()
        .enter("jog")
        .await("Locked")
        .press("Enter")
        .await("Trust it?")
        .enter("y")
        .await("say-hi")
        .press("Enter")
        .awaitLine("hi");
  }

  @Test
  void functionsReturnCommandsStatusesAndPromises() {
    box.env("NODE_PATH", Prerequisites.peer("nps-utils").toString())
        .write(".npsrc", "{\"config\": \"./c/s.js\", \"require\": \"./pre.js\"}")
        .write("pre.js", "global.word = 'pre'")
        .write(
            "c/s.js",
            """
        console.log('noise');
        module.exports = {options: {silent: true}, scripts: () => ({both: require('nps-utils').series.nps('word', 'h'), word: 'echo ' + word, h: {script: 'echo hidden', hiddenFromHelp: true},
          n: () => 4, no: () => false, later: (name, args) => Promise.resolve(`echo ${name} ${args}`), bad: () => { throw new Error('why') }})}""")
        .jog("--trust")
        .ok();
    assertThat(box.jog("both")).isEqualTo(new CommandResult(0, "pre\nhidden\n", ""));
    assertThat(
            box.sh("jog n; echo $?; jog no; echo $?; jog later x; jog -l | grep -c hidden")
                .out()
                .lines()
                .filter(line -> !line.equals("noise")))
        .containsExactly("4", "1", "later x", "0");
    assertThat(box.jog("-l").lines())
        .map(line -> line.split(" ")[0])
        .contains("word")
        .doesNotContain("h");
    assertThat(box.jog("bad").err()).contains("s.js:3: Error: why");
    assertThat(box.jog("-n", "n").ok()).contains("computed when run");
  }

  @Test
  void aFileThatThrowsOrHangsDoesNotBreakTheListing() {
    box.tasks("own: x")
        .write("package-scripts.js", "\nthrow new Error('broken')")
        .write("achefile.js", "for (;;);")
        .jog("--trust")
        .ok();
    CommandResult result = box.jog("-l");
    assertThat(result.ok()).isEqualTo("own  x\n");
    assertThat(result.err()).contains("package-scripts.js:2: Error: broken", "did not finish");
    assertThat(box.env("PATH", "/nowhere").jog("-l").err()).contains("no `node`");
  }

  @Test
  void yamlNeedsNeitherTrustNorNode() {
    assertThat(
            box.write("package-scripts.yml", "scripts: {a: {default: echo a, b: {script: echo b}}}")
                .env("PATH", "/nowhere")
                .jog("a.b")
                .ok())
        .isEqualTo("b\n");
  }

  @Test
  void buildScriptsUseTheRealPackage() {
    box.env("NODE_PATH", Prerequisites.peer("node-build-util").toString())
        .write("src/a", "copied")
        .write(
            "buildscript.config.js",
            """
        const util = require('node-build-util');
        module.exports = {buildScripts: {copy: async () => { await util.runParallelScript('std:fileSystem/copyFolder.js', 'src', 'out') }, bad: () => Promise.reject(new Error('no'))}}""");
    box.jog("--from", "b-script", "copy").ok();
    assertThat(box.read("out/a")).isEqualTo("copied");
    assertThat(box.jog("--from", "b-script", "bad").status()).isEqualTo(1);
  }
}
