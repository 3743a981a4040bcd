package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.core.data.JsonWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspacesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeWorkspace() {
    box.write(
        "package.json",
        "{\"name\": \"root\", \"workspaces\": [\"packages/*\", \"!packages/old\"], \"scripts\": {\"build\": \"echo root\"}}");
    member("app", "@s/between", "echo app");
    member("between", "@s/lib", null);
    member("lib", "left-pad", "echo lib");
    member("old", "left-pad", "echo old");
    member("tool", "left-pad", "echo tool");
  }

  private void member(String name, String dependency, String build) {
    box.write(
        "packages/" + name + "/package.json",
        JsonWriter.pretty(
            Map.of(
                "name",
                "@s/" + name,
                "version",
                "1.0.0",
                "dependencies",
                Map.of(dependency, dependency.startsWith("@") ? "workspace:*" : "1"),
                "scripts",
                build == null ? Map.of() : Map.of("build", build))));
  }

  @Test
  void dependenciesRunFirstAndAFailureGivesItsStatusAsUnderPnpm() {
    box.withPeer("pnpm")
        .write(
            "pnpm-workspace.yaml", "packages: ['packages/*', '!packages/old', '!packages/tool']");
    assertThat(box.jog("-r", "-j1", "build").lines())
        .containsExactly("lib", "app")
        .isEqualTo(box.sh("pnpm -r --silent --workspace-concurrency=1 run build").lines());
    member("lib", "left-pad", "exit 4");
    assertThat(box.jog("-r", "-k", "build"))
        .returns(box.sh("pnpm -r run build").status(), CommandResult::status)
        .returns("", CommandResult::out);
  }

  @ParameterizedTest
  @CsvSource({
    "@s/tool,tool",
    "lib,lib",
    "@s/*,lib app tool",
    "./packages/app,app",
    "packages/t*,tool",
    "app...,lib app",
    "...lib,lib app",
    "!lib,app tool"
  })
  void selectsMembers(String selector, String built) {
    assertThat(box.jog("-j1", "-w", selector, "build").lines()).containsExactly(built.split(" "));
  }

  @Test
  void independentMembersRunAtTheSameTime() {
    assertThat(
            box.in("packages/lib")
                .jog(
                    "-j2",
                    "-w",
                    "lib",
                    "-w",
                    "tool",
                    "-e",
                    "sh",
                    "-c",
                    "touch here; until [ -e ../lib/here -a -e ../tool/here ]; do sleep 0.02; done; echo ${PWD##*/}")
                .lines())
        .containsExactlyInAnyOrder("[@s/lib]  lib", "[@s/tool] tool");
    assertThat(box.jog("-r", "nope").refused()).contains("no member has");
    assertThat(box.jog("-n", "-r", "build").ok()).contains("@s/app  after @s/lib");
  }

  @Test
  void aMembersScriptSeesTheRootAsUnderNpm() {
    member("lib", "left-pad", "echo $npm_config_local_prefix $INIT_CWD $PWD");
    assertThat(box.jog("lib#build").ok())
        .isEqualTo(
            box.run(Prerequisites.program("npm").toString(), "run", "-s", "-w", "@s/lib", "build")
                .ok());
  }

  @Test
  void allProjectsRunsInEveryRegisteredProject() {
    assertThat(
            box.sh(
                    "jog --add-project a packages/app; jog --add-project r .; jog --all-projects -j1 build")
                .lines())
        .containsExactly("app", "root");
  }

  @Test
  void theMenuHasASubmenuForEachMember() {
    box.write("packages/between/package.json", "broken, and never read until it is opened");
    Tmux terminal =
        box.terminal()
            .enter("jog")
            .await("@s/tool ›")
            .enter("s/lib")
            .await("root › @s/lib")
            .press("Enter")
            .awaitLine("lib");
    assertThat(terminal.screen()).contains("jog -- '@s/lib#build'");
  }
}
