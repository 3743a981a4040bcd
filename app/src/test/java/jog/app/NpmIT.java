package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Compares package.json scripts under jog and under the real npm. */
class NpmIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private void assertSameAsNpm(String... scriptAndArguments) {
    List<String> npm =
        new ArrayList<>(
            List.of(
                Prerequisites.program("npm").toString(),
                "run",
                "--silent",
                scriptAndArguments[0],
                "--"));
    npm.addAll(List.of(scriptAndArguments).subList(1, scriptAndArguments.length));
    CommandResult expected = box.run(npm.toArray(String[]::new));
    CommandResult actual = box.jog(scriptAndArguments);
    assertThat(actual.out()).as(scriptAndArguments[0]).isEqualTo(expected.out());
    assertThat(actual.status()).as(scriptAndArguments[0]).isEqualTo(expected.status());
  }

  @Test
  void hooksArgumentsAndStatuses() {
    box.scripts(
        "prepregen",
        "echo never",
        "pregen",
        "echo $npm_lifecycle_event",
        "gen",
        "printf '[%s]'",
        "postgen",
        "echo post",
        "fail",
        "echo a; exit 9",
        "postfail",
        "echo no",
        "preempty",
        "echo hook",
        "empty",
        "",
        "two",
        "echo a && echo b",
        "missing",
        "no-such-tool");
    assertSameAsNpm("gen", "$USER", "x y", "", "--flag", "it's");
    assertSameAsNpm("fail");
    assertSameAsNpm("empty");
    assertSameAsNpm("two", "c");
    assertSameAsNpm("missing");
  }

  @Test
  void variablesAndPrograms() {
    box.write("node_modules/.bin/outer", "#!/bin/sh\necho outer")
        .write("p/node_modules/.bin/inner", "#!/bin/sh\necho inner")
        .write(
            "p/package.json",
            """
        {"name": "@s/a", "version": "1.2.3", "bin": "./cli.js", "engines": {"node": ">=1"}, "config": {"port": 80, "off": false, "o": {"k": [1, {"z": "y"}]}},
         "scripts": {"vars": "env | grep -E '^(npm_package|npm_lifecycle|INIT_CWD|NODE=|npm_config_local_prefix)' | sort; pwd", "tools": "inner && outer"}}
        """)
        .in("p/sub");
    assertSameAsNpm("vars");
    assertSameAsNpm("tools");
  }

  @Test
  void defaultScripts() {
    box.scripts("start", "echo start", "stop", "echo stop", "prerestart", "echo before");
    assertSameAsNpm("restart");
    assertThat(box.jog("env").lines()).contains("npm_package_name=demo");
    assertThat(box.scripts().write("server.js", "console.log('served')").jog("start").ok())
        .isEqualTo("served\n");
  }

  @Test
  void appliesNpmrc() {
    box.scripts("prea", "echo hook", "a", "echo ${BASH_VERSION:+bash} $NODE_OPTIONS")
        .write(".npmrc", "script-shell=bash\nignore-scripts=true\nnode-options=--no-warnings\n");
    assertSameAsNpm("a");
  }

  @Test
  void toolsThatUseNpmExecpathCallJog() {
    box.withPeer("npm-run-all2")
        .scripts(
            "a",
            "echo a ${npm_execpath##*/}",
            "b",
            "echo b",
            "s",
            "run-s a 'b -- x'",
            "p",
            "run-p a",
            "env",
            "by-node-env",
            "env:development",
            "echo dev",
            "viaNode",
            "node $npm_execpath run b");
    assertThat(box.sh("jog s && jog p && jog env && jog viaNode").lines())
        .containsExactly("a jog-npm", "b x", "a jog-npm", "dev", "b");
  }

  @Test
  void descriptionsComeFromScriptsInfoOrNtl() {
    box.write(
        "package.json",
        "{\"scripts\": {\"a\": \"x\", \"b\": \"y\"}, \"scripts-info\": {\"a\": \"First\"}, \"ntl\": {\"descriptions\": {\"b\": \"Second\"}}}");
    assertThat(box.jog().lines()).containsExactly("a  First", "b  Second");
  }

  @Test
  void aPlugAndPlayProjectGoesToYarn() {
    assertThat(box.scripts("a", "tool").write(".pnp.cjs", "").jog("-n", "a", "x").ok())
        .contains("$ yarn run a x");
  }
}
