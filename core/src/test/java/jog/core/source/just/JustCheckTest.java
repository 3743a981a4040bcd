package jog.core.source.just;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.problem.Problem;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JustCheckTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project =
        new TestProject(temporary)
            .write("back.just", "\nimport 'justfile'")
            .write("m.just", "x:")
            .write("two.just", "")
            .write("two/mod.just", "");
  }

  private TaskFile check(String lines) {
    project.write("justfile", lines.replace("⏎", "\n").replace("→", "\t"));
    return new JustReader().readForCheck(project.host(), project.path("justfile"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a:⏎import 'gone.just'     | 2 | `gone.just` does not exist   | `import?`
          mod gone                  | 1 | `gone` has no file           | `mod?`
          mod two                   | 1 | two.just and two/mod.just    | Keep one
          import 'back.just'        | 2 | loading itself               | Remove this line
          mod a 'justfile'          | 1 | loading itself               | Remove this line
          build:⏎a: biuld           | 2 | `biuld`, which is no recipe  | Did you mean `build`?
          mod m⏎a: m::y             | 2 | `m::y`, which is no recipe   | Define it
          [windows]⏎win:⏎a: win     | 3 | `win`, which is no recipe    | Define it
          alias a := nothing        | 1 | `nothing`                    | Define it
          a: b⏎b: && a              | 2 | `a` depends on itself        | Remove one
          a := b⏎b := a             | 2 | `a` depends on itself        | Remove one
          a:⏎a:                     | 2 | also defined at justfile:1   | allow-duplicate-recipes
          a := ''⏎a := ''           | 2 | variable `a` is also         | allow-duplicate-variables
          mod m⏎m:                  | 2 | name `m` is also             | Rename or remove one.
          set quiet⏎set quiet       | 2 | setting `quiet` is also      | Rename or remove one.
          a x:⏎b: a                 | 2 | gets 0 arguments             | `(a ...)`
          a:⏎b: (a 'x')             | 2 | takes none                   | `(a ...)`
          a x x:                    | 1 | two parameters               | Rename
          a x='' y:                 | 1 | `y` follows                  | Move it
          name := ''⏎a:⏎ {{nmae}}   | 3 | `nmae` is not defined        | Did you mean `name`?
          a:⏎b := 'open⏎c:          | 2 | string is never closed       | closing '
          b := ('x'⏎c:              | 1 | `(` is never closed          | closing `)`
          b := 'x')                 | 1 | closes nothing               | Remove it
          b = 'x'                   | 1 | assigned with `=`            | `:=`
          b :=                      | 1 | has no value                 | after `:=`
          build x⏎  echo            | 1 | has no `:`                   | Add `:`
          a:⏎  x⏎# c⏎  y            | 4 | belongs to no recipe         | Remove the indentation
          a:⏎  x⏎→y                 | 3 | not indented alike           | same spaces
          a:⏎  x⏎    y              | 3 | indented more                | `#!`
          a:⏎  ps -f '{{.ID}}'      | 2 | start of an expression       | `{{{{`
          a v:⏎  echo {{v⏎b:        | 2 | start of an expression       | `}}`
          """)
  void aMistakeIsReportedWithItsLineAndFix(String lines, int line, String cause, String fix) {
    TaskFile file = check(lines);

    assertThat(file.tasks()).noneMatch(task -> task.metadata().isListed());
    assertThat(file.problems()).hasSize(1);
    Problem problem = file.problems().get(0);
    assertThat(problem.isError()).isTrue();
    assertThat(problem.location().line()).isEqualTo(line);
    assertThat(problem.cause()).contains(cause);
    assertThat(problem.fix()).contains(fix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[linux]⏎a:⏎[macos]⏎a:",
        "import? 'gone'⏎mod? gone⏎gone:",
        "[windows]⏎import 'gone'",
        "mod m⏎alias n := m⏎a: m::x",
        "a:⏎  #!/bin/sh⏎    x",
        "[script]⏎a:⏎  x⏎  →y",
        "a:⏎  x \\⏎    y",
        "a x=RED y=x:⏎  {{y}}",
        "set ignore-comments⏎a:⏎  # {{gone}}",
        "[arg('x', long)]⏎a x='' y:",
        "a +x:⏎b: (a 'c' 'd')"
      })
  void whatJustAcceptsHasNoProblem(String lines) {
    assertThat(check(lines).problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set novel",
        "[novel]⏎b:",
        "n := 1",
        "use more",
        "b:⏎  {{ 1 }}",
        "n := NOVEL",
        "[novel]⏎b:⏎  {{.x}}"
      })
  void whatANewerJustMayAcceptIsOnlyAWarningOfTheCheck(String lines) {
    assertThat(check(lines + "⏎a:").problems()).extracting(Problem::isError).containsExactly(false);
    assertThat(project.load().problems()).isEmpty();
    assertThat(project.commands("a")).containsExactly("just a");
  }

  @Test
  void aCarriageReturnInsideACommandIsNoError() {
    assertThat(check("a:⏎  tr -d '\r'⏎b:").isBroken()).isFalse();
  }

  @Test
  void twoJustfilesInAFolderAreAnError() {
    project.write("justfile", "a:").write(".justfile", "b:");

    assertThat(project.load().problems())
        .extracting(Problem::cause)
        .containsExactly("just refuses to choose between .justfile and justfile");
  }
}
