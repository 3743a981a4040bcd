package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Other tools' command lines, compared with the real tool if it can be installed, or else with its
 * README.
 */
class DialectsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private void assertSameAsRealTool(String peer, String tool, String... lines) {
    boolean anyOutput = false;
    for (String line : lines) {
      CommandResult real =
          box.sh(line.replace("TOOL", Prerequisites.peer(peer).resolve(".bin/" + tool).toString()));
      CommandResult actual = box.sh(line.replace("TOOL", "jog --as " + tool));
      assertThat(actual.out()).as(line).isEqualTo(real.out());
      assertThat(actual.status()).as(line).isEqualTo(real.status());
      anyOutput |= !real.out().isEmpty();
    }
    assertThat(anyOutput)
        .as("%s printed something, so the two did not merely fail alike", tool)
        .isTrue();
  }

  /** Fails if the links cannot be made, since the script would then run the real tools. */
  private CommandResult runWithLinks(String tools, String script) {
    box.sh("jog --link ~/bin " + tools).ok();
    return box.sh("PATH=~/bin:$PATH; " + script);
  }

  @Test
  void linksNeverOverwrite() {
    assertThat(box.write("bin/nps", "mine").jog("--link", "bin", "pqr", "nps").refused())
        .contains("there already");
    assertThat(box.sh("ls bin; cat bin/nps").ok()).isEqualTo("nps\nmine");
  }

  @Test
  void nps() {
    box.write(
            "package-scripts.js",
            "module.exports = {scripts: {default: 'echo d', lintAll: 'echo lint', build: {default: 'echo ${PWD##*/}', prod: {script: 'echo prod', description: 'For real'}}, bad: 'exit 3'}}")
        .in("sub");
    assertSameAsRealTool(
        "nps",
        "nps",
        "TOOL -s",
        "TOOL -s lint-all bu bu.p",
        "TOOL -s 'lintAll --x $HOME' build.prod",
        "TOOL -s bad lintAll",
        "TOOL -s nope",
        "TOOL -s -p build prod",
        "TOOL help bu.p | tr -d '\\033' | sed 's/\\[[0-9]*m//g'");
    assertThat(
            runWithLinks(
                    "nps p-s",
                    "nps lintAll,default; p-s lintAll --fix; p-s -p l,l; nps help -y basic; nps completion | tail -1")
                .lines())
        .containsSubsequence(
            "lint",
            "d",
            "lint --fix",
            "lint",
            "lint",
            "build.prod - For real",
            "complete -F _jog_nps nps");
    assertThat(box.jog("--as", "nps").err()).contains("echo d");
    assertThat(
            box.sh("LOG_LEVEL=error jog --as nps; jog --as nps --no-scripts; jog --as nps -l warn"))
        .isEqualTo(new CommandResult(0, "d\nd\nd\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "yml"})
  void npsInit(String type) {
    assertThat(
            box.scripts("prea", "echo pre", "a", "echo a", "a:b", "npm run a", "start", "echo s")
                .sh(
                    "jog --as nps init --type "
                        + type
                        + "; jog --as nps -c package-scripts."
                        + type
                        + " a.b default")
                .lines())
        .containsExactly("pre", "a", "s");
    assertThat(box.read("package.json")).contains("\"start\": \"nps\"", "\"name\": \"demo\"");
  }

  @Test
  void acheAndBuildScript() {
    box.write("achefiles/a.js", "exports.fromDir = 'echo dir'")
        .write("achefile.js", "exports.buildHTMLPage2 = 'echo ${PWD##*/}'; exports.bad = 'exit 3'")
        .write("sub/x", "")
        .write(
            "buildscript.config.js",
            "module.exports = {buildScripts: {a: async () => { console.log('a'); return 5 }, bad: async () => { throw new Error() }}}");
    assertSameAsRealTool(
        "ache",
        "ache",
        "TOOL build-html-page2 extra",
        "TOOL --ache-list",
        "TOOL from-dir --ache-dry-run",
        "cd ..; TOOL --ache-scope project --ache-cwd project/sub build-html-page2");
    assertThat(box.jog("--as", "ache", "bad").status()).isEqualTo(3);
    assertSameAsRealTool(
        "node-build-util",
        "b-script",
        "TOOL a",
        "TOOL --target x a",
        "TOOL bad",
        "TOOL nope >&2",
        "cd sub; TOOL a >&2");
  }

  @Test
  void byNodeEnv() {
    box.scripts("go:development", "echo dev $NODE_ENV", "go:qa", "echo qa; exit 4")
        .write("other", "NODE_ENV=qa")
        .env("npm_lifecycle_event", "go")
        .env("npm_config_loglevel", "silent");
    assertSameAsRealTool(
        "by-node-env",
        "by-node-env",
        "TOOL",
        "NODE_ENV=qa TOOL",
        "TOOL -e other",
        "TOOL -p npm",
        "NODE_ENV=none TOOL");
  }

  @Test
  void npm() {
    box.write(
            "package.json",
            "{\"workspaces\": [\"w\"], \"scripts\": {\"pretest\": \"echo pre\", \"test\": \"echo $npm_command $npm_config_my_flag\"}}")
        .write("w/package.json", "{\"name\": \"w\", \"scripts\": {\"test\": \"echo w\"}}");
    for (String line :
        List.of(
            "test --my-flag=3 a -- --b",
            "run-script test --ignore-scripts",
            "run nope",
            "run nope --if-present",
            "run test -w w",
            "test --workspaces",
            "--prefix w t",
            "--version")) {
      CommandResult real = box.sh(Prerequisites.program("npm") + " -s " + line);
      assertThat(runWithLinks("npm", "npm -s " + line))
          .as(line)
          .returns(real.out(), CommandResult::out)
          .returns(real.status(), CommandResult::status);
    }
    // jog passes what it does not know to the real npm, which would agree with itself above.
    box.scripts("test", "echo ${npm_execpath##*/}");
    assertThat(runWithLinks("npm", "npm -s test && npm -s run-script test").lines())
        .containsExactly("jog-npm", "jog-npm");
  }

  @Test
  void nextenv() {
    box.write(".env", "A=low\nB=1\nC='$B ${U:-d} $U.'\nD=\\$B pa$1x\nE=$A\nF=$HOME")
        .write(".env.local", "A=local\nG=$B")
        .write(".env.development", "H=dev $A")
        .write(".env.production", "H=prod")
        .write(".env.test.local", "A=test")
        .env("NODE_PATH", Prerequisites.peer("@next/env").toString())
        .write(
            "show.js",
            "console.log(JSON.stringify([...'ABCDEFGH'].map(name => process.env[name])))");
    for (String each :
        List.of("NODE_ENV=x;dev", "NODE_ENV=x;build", "NODE_ENV=test;dev", "B=env;dev")) {
      String[] parts = each.split(";");
      assertThat(box.sh(parts[0] + " jog --as nextenv -- node show.js " + parts[1]).ok())
          .isEqualTo(
              box.sh(
                      parts[0]
                          + " node -e \"require('@next/env').loadEnvConfig('.', "
                          + parts[1].equals("dev")
                          + "); require('./show.js')\"")
                  .ok());
    }
  }

  @Test
  void cbfPicksTheSameCommand() {
    box.write(
            "cbf.yml",
            "t:\n  options:\n    a:\n      command: 'echo first > $OUT'\n    b:\n      command: 'echo second > $OUT'\n")
        .scripts("own", "x");
    for (String tool :
        List.of(Prerequisites.peer("cbf").resolve(".bin/cbf").toString(), "jog --as cbf")) {
      Tmux terminal =
          box.terminal()
              .enter("OUT=out " + tool + " -d")
              .await("echo second")
              .press("Down", "Enter");
      Wait.until(() -> box.read("out").equals("second\n"), terminal::screen);
      box.sh("rm out").ok();
    }
  }

  @Test
  void cbfManagesSavedScriptsAndSettings() {
    box.copy("scripts-examples/cbf").scripts("a", "echo a", "b", "echo b");
    assertThat(
            runWithLinks(
                    "cbf",
                    "cbf -s cbf.yml; cbf -l; cbf -dj a; cbf -r greetings world; cbf -S sh; cbf --npm-alias yarn; cbf -Rj")
                .lines())
        .containsSubsequence("greetings", "b  $ echo b", "Hello, world!", "    $ yarn run a");
    assertThat(box.jog("--settings").ok()).containsPattern("(?m)^shell +sh\\b");
    Tmux terminal =
        box.terminal()
            .enter("~/bin/cbf -D")
            .await("▸ greetings")
            .press("Enter")
            .await("Delete the saved")
            .enter("y");
    assertThat(terminal.status()).isZero();
    assertThat(box.jog("--saved").ok()).isEmpty();
  }

  @Test
  void pqrXAndXf() {
    box.scripts(
            "prea",
            "echo no",
            "a",
            "printf '[%s]' $npm_lifecycle_event",
            "loop",
            "for i in 1; do echo $i; done")
        .write("xfile", "#!/bin/sh\necho x \"$@\"")
        .write("Taskfile.sh", "#!/bin/sh\necho xf")
        .in("sub");
    assertThat(
            runWithLinks(
                "pqr x xf",
                "pqr a -- 'b c'; pqr loop; x --help -- a; xf -l; rm ../xfile; xf; pqr env 2>&-; echo $?"))
        .isEqualTo(new CommandResult(0, "[--][b c]1\nx --help -- a\nx -l\nxf\n1\n", ""));
  }

  @Test
  void nrg() {
    box.write("../home/.nrg.json", "{\"projects\": {\"p\": {\"path\": \"" + box.path("") + "\"}}}")
        .write(".nrg/scripts/s.js", "println(arguments[0]); exit(3)")
        .in("../elsewhere");
    assertThat(
            runWithLinks(
                    "nrg",
                    "nrg -p p run s 'a b'; echo $?; nrg passthru echo '$x'; echo pwd | nrg -p p")
                .lines())
        .containsExactly("a b", "3", "$x", box.path("").toString());
  }

  @Test
  void runIfEnv() {
    Prerequisites.program("node");
    box.write(".env", "NODE_ENV=development\nV=true")
        .write("a.js", "module.exports = Promise.resolve({V: false})");
    assertThat(
            runWithLinks(
                "run-if-env",
                "for f in '--is production' 'V --is true' '--not development,qa' 'V --file a.js --is false'; do run-if-env $f --silent; echo $?; done"))
        .isEqualTo(new CommandResult(0, "1\n0\n1\n0\n", ""));
  }

  @Test
  void withEnvAndEnvtree() {
    box.write("yarn.lock", "")
        .write(".env.default", "A=default\nB=default")
        .write(".env.local", "B=$local")
        .write(".env.production", "A=prod")
        .write("app/.env", "B=app")
        .in("app")
        .env("B", "inherited");
    assertThat(
            runWithLinks(
                    "with-env",
                    "with-env printenv A B; with-env --env-file=.env.production -- echo --env-file; NODE_ENV=production with-env printenv B; "
                        + "NODE_ENV=production with-env --skip-production=false --env-file .env.production printenv A")
                .lines())
        .containsExactly("default", "$local", "--env-file", "inherited", "prod");
    assertThat(
            runWithLinks(
                    "envtree",
                    "envtree --node-env production -- printenv A B; envtree ..; envtree info")
                .lines())
        .startsWith("prod", "app", "B=$local", "Workspace root: " + box.path(""));
  }

  @Test
  void nrun() {
    box.scripts(
            "preprea",
            "echo 1",
            "prea",
            "echo 2",
            "a",
            "echo $V $X_AUTH_TOKEN ${PWD##*/}",
            "bad",
            "exit 3")
        .write("../other/x", "")
        .write(
            "../home/.nrun.json",
            """
        {"unknown": [1], "path": {"*": {"s": "a"}}, "env": {"*": {"a": "V=v"}}, "alias": {"f": "false", "e": "echo e"}, "xauthtokens": {"0": "tok"}, "personalflags": {"morning": ["nrun -path p"]}}""")
        .in("sub");
    assertThat(
            runWithLinks(
                    "nrun",
                    "nrun -xat 0 s x; nrun -D a | tail -1; nrun -s s; nrun; nrun -a f e; echo $?; nrun bad; echo $?; nrun nope; echo $?; nrun -T a | tail -1 | cut -c1-13")
                .lines())
        .containsSubsequence(
            "1",
            "2",
            "v tok project x",
            "project",
            "a -> echo $V $X_AUTH_TOKEN ${PWD##*/}",
            "The following scripts are available",
            " - bad",
            " - s: a",
            "e",
            "1",
            "3",
            "1",
            "Time elapsed:");
    assertThat(
            runWithLinks(
                    "nrun",
                    "nrun -pa p ..; nrun -pa o ../../other; nrun -xa w 'echo ${PWD##*/}'; nrun -morning; nrun -xp w; nrun -ep ls -d x 2>&-; echo $?; NRUNPROJECT=o nrun -x w; nrun -xm w; nrun -xl; "
                        + "nrun -xr w; nrun -pr o; nrun -pl; nrun -e pwd")
                .lines())
        .containsExactly(
            box.path("").toString(),
            "other",
            "project",
            "x",
            "2",
            "other",
            "sub",
            "w",
            "  echo ${PWD##*/}",
            "The following 1 projects are registered",
            "p : " + box.path(""),
            box.path("").toString());
    assertThat(box.read("../home/.nrun.json")).contains("\"unknown\"");
    assertThat(runWithLinks("nrun", "nrun prefix").ok())
        .isEqualTo(box.run(Prerequisites.program("npm").toString(), "prefix").ok());
  }
}
