package jog.core.source.nox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoxReaderTest {
  private TestProject project;
  private SourceProbe nox;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    nox = new SourceProbe(project, SourceKind.NOX);
  }

  private void write(String text) {
    project.write("noxfile.py", text);
  }

  @Test
  void findsEachFormOfTheDecorator() {
    write(
        """
        from nox import session as task
        @nox.session
        def a(s): pass
        @session(
            name='b-b',  # not this: name="x"
            requires=["a"],
        )
        @nox.parametrize("x", [1])
        def b(s, x):
            '''
            First line.
            Second line.
            '''
            s.log(1)
        @task()
        def c(s):
            s.run("ruff", "check", *s.posargs, silent=True)
        @other
        def d(s): pass
        """);
    assertThat(nox.names()).containsExactly("default", "a", "b-b", "c", "list-sessions");
    assertThat(nox.description("b-b")).isEqualTo("First line.");
    assertThat(nox.description("c")).isEqualTo("ruff check …");
    assertThat(nox.definition("b-b"))
        .isEqualTo(
            new Delegation("nox", "", List.of(), List.of("a"), List.of("s.log(1)"))
                .withSyntax(Delegation.Syntax.CODE));
    assertThat(nox.task("c").location().line()).isEqualTo(15);
  }

  @Test
  void listsNothingThatOnlyPythonCouldTell() {
    write(
        """
        TEXT = '''
        @nox.session
        def quoted(s): pass
        '''
        # @nox.session
        def commented(s): pass
        @nox.session(name=f"x-{y}")
        def computed(s): pass
        if False:
            @nox.session
            def conditional(s): pass
        """);
    assertThat(nox.names()).containsExactly("default", "list-sessions");
    assertThat(nox.command("conditional", "-x")).isEqualTo("nox -s conditional -- -x");
  }

  @Test
  void versionsComeLastAndOnlyWhereTheyAreKnown() {
    write(
        """
        NEW = "3.13"
        ALL: list[str] = ["3.12", NEW]
        GROWS = ["3.9"]
        GROWS += more()
        @nox.session(python=ALL)
        def a(s): pass
        @nox.session(py=("pypy3",))
        def b(s): pass
        @nox.session(python=GROWS)
        def c(s): pass
        @nox.session(python=["3.9", "3.10"][1:])
        def d(s): pass
        @nox.session(python=ALL, venv_backend="none")
        def e(s): pass
        """);
    assertThat(nox.names())
        .containsExactly(
            "default", "a", "b", "c", "d", "e", "a-3.12", "a-3.13", "b-pypy3", "list-sessions");
  }

  @Test
  void aSessionKeepsTheNameDefault() {
    write("@nox.session\r\ndef default(s):\r\n\tpass\r\n");
    assertThat(nox.command("default")).isEqualTo("nox -s default");
    assertThat(nox.command("default-sessions", "-x")).isEqualTo("nox -- -x");
  }

  @Test
  void poetryGetsASeparatorOfItsOwn() {
    write("@nox.session\ndef a(s): pass");
    project
        .write("poetry.lock", "")
        .write("pyproject.toml", "tool.poetry.group.dev.dependencies.nox = '*'");
    assertThat(nox.command("a")).isEqualTo("poetry run nox -s a");
    assertThat(nox.command("a", "-x")).isEqualTo("poetry run -- nox -s a -- -x");
  }

  @Test
  void anyTextIsAccepted() {
    List<String> parts =
        List.of(
            "\n@nox.session",
            "\ndef f(s):",
            "\n  s.run(",
            "\n",
            " ",
            "(",
            ")",
            "[",
            "]",
            ",",
            "=",
            "'",
            "'''",
            "\\",
            "#",
            "@",
            "name",
            "python",
            "from",
            "session",
            " as ",
            "f",
            ":");
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String text =
          random.ints(20, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
      assertThat(NoxfileParser.parse(text)).as(text).hasSizeLessThan(10);
    }
    assertThat(
            NoxfileParser.parse(
                "@session(python=" + "[".repeat(50_000) + "]".repeat(50_000) + ")\ndef a(s): pass"))
        .hasSize(1);
  }
}
