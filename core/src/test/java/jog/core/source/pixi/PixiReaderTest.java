package jog.core.source.pixi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Os;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PixiReaderTest {
  private TestProject project;
  private SourceProbe pixi;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    pixi = new SourceProbe(project, SourceKind.PIXI);
  }

  @Test
  void readsEveryFormOfATask() {
    project.write(
        "pixi.toml",
        """
        [tasks]
        a = "echo a"
        b = {cmd = ["echo", "b"], depends-on = ["a", {task = "_c"}], description = "Bee"}
        _c = "x"
        all = [{task = "a"}, {task = "b"}]
        bad = 1
        """);
    assertThat(pixi.names()).containsExactly("a", "b", "all");
    assertThat(pixi.description("a")).isEqualTo("echo a");
    assertThat(pixi.description("all")).isEqualTo("needs a, b");
    assertThat(pixi.definition("b"))
        .isEqualTo(new Delegation("pixi", "", List.of(), List.of("a", "_c"), List.of("echo b")));
    assertThat(pixi.command("_c")).isEqualTo("pixi run _c");
    assertThat(pixi.locatedCauses())
        .containsExactly("pixi.toml:6 the task `bad` is neither a command nor a table");
  }

  @Test
  void pixiTomlComesBeforePyproject() {
    project.write("pyproject.toml", "tool.pixi.tasks.a = 'x'");
    Task fromPyproject = pixi.task("a");
    project.write("pixi.toml", "tasks.b = 'x'");
    assertThat(pixi.names()).containsExactly("b");
    assertThat(pixi.command(fromPyproject)).contains("--manifest-path", "pyproject.toml");
    assertThatThrownBy(() -> new PixiReader().read(project.host(), project.path("other.toml")))
        .isInstanceOf(RefusalException.class);
  }

  @Test
  void listsWhatSomeEnvironmentHasOnThisMachine() {
    project.write(
        "pixi.toml",
        """
        tasks.a = "any"
        target.unix.tasks.a = "unix"
        target.win.tasks.windows = "x"
        feature.test.tasks = {test = "x", a = "other"}
        feature.unused.tasks.unused = "x"
        feature.mac = {platforms = ["osx-arm64"], tasks.mac = "x"}
        [environments]
        t = ["test"]
        m = ["mac"]
        bare = {no-default-feature = true, tasks.own = "x"}
        default.tasks.usual = "x"
        """);
    assertThat(pixi.names()).containsExactly("a", "usual", "test", "own");
    assertThat(pixi.description("a")).isEqualTo("unix");
    assertThat(pixi.command("t:a", "-x")).isEqualTo("pixi run --environment t a -x");
    assertThatThrownBy(() -> pixi.command("bare:a")).isInstanceOf(RefusalException.class);
  }

  @Test
  void aWorkspaceHasInstallUnlessATaskHasTheName() {
    project.write("pixi.toml", "workspace.channels = []");
    assertThat(pixi.names()).containsExactly("install");
    assertThat(pixi.command("install", "-e", "docs")).isEqualTo("pixi install -e docs");
    project.write("pixi.toml", "workspace.channels = []\ntasks.install = 'x'");
    assertThat(pixi.command("install")).isEqualTo("pixi run install");
  }

  @Test
  void aMacFallsBackToIntel() {
    assertThat(PixiPlatform.of(Os.MACOS, "aarch64", List.of("osx-64")).selectors())
        .containsExactly("unix", "osx", "osx-64");
    assertThat(PixiPlatform.of(Os.MACOS, "aarch64", List.of("osx-64", "osx-arm64")).selectors())
        .endsWith("osx-arm64");
  }

  @Test
  void argsAreAskedForAndComeBeforeTheSeparator() {
    project.write("pixi.toml", "tasks.a = {cmd = 'x', args = ['to', {arg = 'n', default = '1'}]}");
    assertThat(pixi.definition("a").parameters()).containsExactly("to", "n=1");
    assertThat(pixi.plan("a", "--", "-v").openQuestions()).hasSize(1);
    assertThat(pixi.command("a", "eu", "2", "--", "-v")).isEqualTo("pixi run a eu 2 -- -v");
    assertThatThrownBy(() -> pixi.command("a", "eu", "--", "it's"))
        .isInstanceOf(RefusalException.class);
  }

  @Test
  void textStaysText() {
    project.write("pixi.toml", "[tasks]\na = 'x'\n'two words' = 'x'");
    assertThat(pixi.command("a", "--", "-e")).isEqualTo("pixi run a -e");
    assertThat(pixi.command("a", "--", "--", "b")).isEqualTo("pixi run a -- -- b");
    assertThat(pixi.command("two words"))
        .isEqualTo("pixi run " + PosixQuoting.quote("'two words'"));
    assertThat(pixi.command("two words", "b")).isEqualTo("pixi run 'two words' b");
    assertThatThrownBy(() -> pixi.command("a", "x'; y '")).isInstanceOf(RefusalException.class);
  }

  @Test
  void tasksAreNotMultipliedByEnvironments() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      text.append("tasks.t" + i + " = 'x'\nenvironments.e" + i + " = []\n");
    }
    project.write("pixi.toml", text.toString());
    assertThat(pixi.names()).hasSize(1000);
  }
}
