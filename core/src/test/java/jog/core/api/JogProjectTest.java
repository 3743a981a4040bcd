package jog.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JogProjectTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private JogProject open(String tasks) {
    return JogProject.open(project.tasks(tasks).root(), project.host().environment());
  }

  @Test
  void listedTasksAreDescribedInFileOrder() {
    JogProject jog =
        open(
            """
        z: {description: Last letter, variables: {v: Which}, command: 'Z {{v}}'}
        hidden: {hidden: true, command: H}
        db: {options: {up: UP}}
        """);

    assertThat(jog.root()).isEqualTo(project.root());
    assertThat(jog.tasks())
        .extracting(
            TaskInfo::name,
            TaskInfo::description,
            TaskInfo::source,
            TaskInfo::file,
            TaskInfo::commands,
            TaskInfo::variables)
        .containsExactly(
            tuple(
                "z",
                "Last letter",
                "jog",
                project.path("jog.yml"),
                List.of("Z {{v}}"),
                List.of("v")),
            tuple("db:up", "", "jog", project.path("jog.yml"), List.of("UP"), List.of()));
    assertThat(jog.tasks()).hasToString("[z, db:up]");
  }

  @Test
  void answersApplyToACopyAndNeedNotBeUsed() {
    JogProject jog = open("a: A\nt: {needs: a, variables: {v: Which}, command: 'T {{v}}'}");

    assertThat(jog.answering("v", "a b").answering("unused", "x").plan("t", "-q"))
        .containsExactly("A", "T 'a b' -q");
    assertThat(jog.plan("t")).containsExactly("A", "T {{v}}");
  }

  @Test
  void aRunGetsItsModeAndReturnsItsStatus() {
    project.write(".env.ci", "STATUS=7");
    JogProject jog = open("t: {confirm: 'Sure?', command: exit $STATUS}").inMode("ci");

    assertThatThrownBy(() -> jog.run("t"))
        .isInstanceOf(JogException.class)
        .hasMessage("jog: error: there is no terminal to ask on: Sure?\n  Agree with --yes.");
    assertThat(jog.agreeing().run("t")).isEqualTo(7);
  }

  @Test
  void aPrefixIsNoName() {
    JogProject jog = open("build: B");

    assertThatThrownBy(() -> jog.plan("bui"))
        .isInstanceOf(JogException.class)
        .hasMessage("jog: error: there is no task `bui`\n  Did you mean `build`?");
  }

  @Test
  void aBrokenFileIsAJogException() {
    JogProject jog = open("t: [");

    assertThatThrownBy(jog::tasks)
        .isInstanceOf(JogException.class)
        .hasMessageContaining("jog.yml:");
  }

  @Test
  void aMissingFolderIsAJogException() {
    assertThatThrownBy(() -> JogProject.open(project.path("missing"), Map.of()))
        .isInstanceOf(JogException.class)
        .hasMessageContaining("there is no folder");
  }
}
