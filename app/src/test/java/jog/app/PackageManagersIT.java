package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.ReferenceTool;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a script can call under each package manager, whether or not that is installed. */
class PackageManagersIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private void use(ReferenceTool manager) {
    manager.addTo(box);
    manager.mark(box, ".");
    manager.install(box);
  }

  /** Leaves Node.js and the launcher's few programs on PATH, and no package manager. */
  private void hidePackageManagers() {
    box.write("../bare/empty", "");
    for (String name : List.of("node", "sh", "env", "mkdir", "readlink")) {
      box.run("ln", "-s", Prerequisites.program(name).toString(), "../bare/" + name).ok();
    }
    box.env("PATH", Sandbox.INSTALLED.resolve("bin") + ":" + box.path("../bare"));
  }

  private void linkPeer(String peer, String program) {
    box.write("../peers/empty", "").prependToPath("../peers");
    box.run("ln", "-s", Prerequisites.peer(peer).resolve(".bin/" + program).toString(), "../peers")
        .ok();
  }

  @Test
  void npmExecpathIsTheProjectsOwnManager() {
    box.scripts("build", "[ -z \"$SEEN\" ] && SEEN=1 $npm_execpath -s -r run build")
        .write("pnpm-workspace.yaml", "packages: [lib]")
        .write("lib/package.json", "{\"scripts\": {\"build\": \"echo built > ../out\"}}");
    use(ReferenceTool.PNPM);

    box.jog("build").ok();

    assertThat(box.read("out")).isEqualTo("built\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"PNPM", "YARN_1"})
  void runSKeepsFlagsWithOrWithoutTheManager(ReferenceTool manager) {
    box.scripts("all", "run-s -s 'show {@}' --", "show", "printf '[%s]'");
    use(manager);
    linkPeer("npm-run-all2", "run-s");
    assertThat(box.jog("all", "--port", "80").ok()).isEqualTo("[--port][80]");

    hidePackageManagers();
    box.prependToPath("../peers");
    assertThat(box.jog("all", "--port", "80").ok()).isEqualTo("[--port][80]");
  }

  @Test
  void wireitFindsItsArgumentsUnderYarn1() {
    box.write(
        "package.json",
        "{\"scripts\": {\"a\": \"wireit\"}, \"wireit\": {\"a\": {\"command\": \"echo has\"}}}");
    use(ReferenceTool.YARN_1);
    linkPeer("wireit", "wireit");

    CommandResult result = box.jog("a", "this");

    assertThat(result.lines()).contains("has this");
    assertThat(result.err()).doesNotContain("npm_config_argv");
  }

  @Test
  void yarnsRunCommandIsOnThePath() {
    box.scripts("outer", "run inner x", "preinner", "echo never", "inner", "echo inner");
    use(ReferenceTool.YARN_BERRY);

    assertThat(box.jog("-n", "outer").lines()).contains("$ run inner x");
    assertThat(box.jog("outer").ok()).isEqualTo("inner x\n");
  }

  @Test
  void aMissingManagerIsNamedInOneLine() {
    box.scripts("glob", "echo {a,b}", "plain", "echo plain", "add", "\"$npm_execpath\" add x");
    ReferenceTool.YARN_BERRY.mark(box, ".");
    hidePackageManagers();

    assertThat(box.jog("plain").ok()).isEqualTo("plain\n");
    assertThat(box.jog("-n", "glob").lines())
        .contains("by   yarn: its own shell reads `{a,b}` differently", "     │ echo {a,b}");
    assertThat(box.jog("-q", "glob"))
        .isEqualTo(
            new CommandResult(
                127, "", "jog: yarn: command not found. Install it to run this task.\n"));
    assertThat(box.jog("-q", "add").err())
        .contains("the script calls `yarn add x`, and yarn is not installed");
  }

  @ParameterizedTest
  @EnumSource(names = "NPM", mode = EnumSource.Mode.EXCLUDE)
  void aPlainScriptStartsNoManagerAndIsCached(ReferenceTool manager) {
    box.scripts("a", "printf-args");
    box.write("node_modules/.keep", "")
        .write("../bin/printf-args", "#!/bin/sh\necho \"$npm_lifecycle_event $*\"");
    box.write("../bin/" + manager.program(), "#!/bin/sh\nexit 9").prependToPath("../bin");
    manager.mark(box, ".");
    box.sh("find .. -exec touch -d 2020-01-01 {} + && jog -q a").ok();

    assertThat(box.jog("-n", "a").ok())
        .contains("the variables that " + manager.program() + " sets")
        .doesNotContain(" npm ");
    box.env("JOG_JAVA_OPTS", "-Xshare:auto -XX:+NoSuchFlag");
    assertThat(box.jog("-q", "a").ok()).isEqualTo("a \n");
    if (manager != ReferenceTool.YARN_1) {
      assertThat(box.jog("-q", "a", "it's").ok()).isEqualTo("a it's\n");
    }
  }

  @Test
  void aCachedPlanPutsTheArgumentsIntoPnpmsVariable() {
    box.scripts("a", "show").write("pnpm-lock.yaml", "");
    box.write("node_modules/.bin/show", "#!/bin/sh\necho \"$npm_lifecycle_script\"");
    box.sh("find .. -exec touch -d 2020-01-01 {} + && jog -q a").ok();
    box.env("JOG_JAVA_OPTS", "-Xshare:auto -XX:+NoSuchFlag");

    assertThat(box.jog("-q", "a", "$(x) y").ok()).isEqualTo("show '$(x) y'\n");
  }

  @Test
  void smallToolsWorkUninstalledAlsoBehindNpmOrNpx() {
    box.scripts(
        "all", "npm run -s mode && npm run -s os -- x && cross-env A=1 printenv A",
        "mode", "by-node-env",
        "mode:development", "echo development",
        "os", "run-script-os",
        "os:default", "echo default",
        "fetching", "npx --yes run-script-os",
        "fetching:default", "echo local");
    Prerequisites.program("npm");

    assertThat(box.jog("all").lines()).containsExactly("development", "default x", "1");
    assertThat(box.jog("-n", "fetching").lines()).contains("$ echo local");
  }

  @ParameterizedTest
  @EnumSource(names = {"NPM", "PNPM"})
  void theBundledNodeGypIsOnThePath(ReferenceTool manager) {
    box.scripts("gyp", "node-gyp --version");
    use(manager);

    assertThat(box.jog("gyp").ok()).matches("v\\d+\\.\\d+\\.\\d+\n");
  }
}
