package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.EnvVar;
import jog.core.task.TaskNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans for a Windows host. No real Windows has run them. */
class WindowsTest {
  @TempDir Path folder;

  private Step.Run plan(Function<Project, Request.Work> work) throws IOException {
    Files.createDirectories(folder.resolve("tools"));
    for (String file : List.of("tools/tool.exe", "tools/batch", "tools/batch.cmd")) {
      Files.writeString(folder.resolve(file), "");
    }
    Files.writeString(
        folder.resolve("jog.yml"),
        "options: {per: {command: {windows: rd dist, default: rm dist}}, ask: {variables: {v: v}, command: 'tool {{v}} end'}}");
    Files.writeString(
        folder.resolve("package.json"),
        """
        {"scripts": {"exe": "tool", "bat": "batch", "os": "run-script-os", "os:nix": "no", "os:darwin:win32": "yes", "cross": "cross-env A=\\"1 2\\" tool x"}}""");
    Project project =
        ProjectLoader.load(
            new Host(
                folder,
                Map.of(
                    "pAtH",
                    "elsewhere;" + folder.resolve("tools"),
                    "PATHEXT",
                    ".EXE;.CMD",
                    "JOG_HOME",
                    folder.toString()),
                Os.WINDOWS,
                Installation.LIBRARY),
            LoadOptions.DEFAULT);
    return Planner.plan(project, new Request(work.apply(project), PlanOptions.DEFAULT))
        .step()
        .runs()
        .get(0);
  }

  private Step.Run plan(String name, String... words) throws IOException {
    return plan(
        project ->
            new Request.SingleTask(
                new Target(
                    project.tree().findByName(name).flatMap(TaskNode::task).orElseThrow(),
                    List.of(words))));
  }

  @Test
  void argumentsAreEscapedOnceForAProgramAndTwiceForABatchFile() throws IOException {
    assertThat(plan("exe", "", "a&b", "x y\\", "q\\\"", "%P%").words())
        .containsExactly(
            "cmd", "/d", "/s", "/c", "\"tool \"\" a^&b ^\"x^ y\\\\^\" ^\"q\\\\\\^\"^\" ^%P^%\"");
    assertThat(plan("bat", "a&b").lines()).containsExactly("batch a^^^&b");
    assertThat(plan(project -> Request.Program.of(List.of("batch", "a|b"))).lines())
        .containsExactly("\"batch\" a^^^|b");
    assertThat(plan("ask", "a>b").lines()).containsExactly("tool a^>b end");
    assertThatThrownBy(() -> plan("exe", "a\nb")).hasMessageContaining("line break");
  }

  @Test
  void aProgramThatCmdDoesNotStartKeepsItsArguments() throws IOException {
    assertThat(plan(project -> Request.Program.of(List.of("tool", "a|b"))).words())
        .containsExactly("tool", "a|b");
  }

  @Test
  void commandsAreChosenForTheSystem() throws IOException {
    assertThat(plan("per").lines()).containsExactly("rd dist");
    assertThat(plan("os").lines()).containsExactly("yes");
    assertThat(plan("cross").lines()).containsExactly("tool x");
    assertThat(EnvVar.toMap(plan("cross").environment()))
        .containsEntry("A", "1 2")
        .hasEntrySatisfying("PATH", path -> assertThat(path).contains(".bin;").endsWith("tools"));
  }
}
