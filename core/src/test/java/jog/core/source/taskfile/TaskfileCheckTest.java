package jog.core.source.taskfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaskfileCheckTest {
  private TaskfileProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TaskfileProject(new TestProject(temporary));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          includes: {a: back.yml}                     | back.yml:2 IncludeCycle
          includes: {a: {taskfile: ., optional: true}}| Taskfile.yml:2 IncludeCycle
          includes: {a: 'no-{{OS}}.yml'}              | Taskfile.yml:2 MissingInclude
          includes: {a: '{{.ROOT_DIR}}/good.yml'}     | Taskfile.yml:2 VariableNotYetSet
          includes: {a: {dir: sub}}                   | Taskfile.yml:2 IncludeWithoutPath
          includes: {a: bare.yml}                     | bare.yml:1 NoVersion
          includes: {a: old.yml}                      | old.yml:1 UnsupportedVersion
          includes: {a: newer.yml}                    | newer.yml:1 VersionsDiffer
          includes: {a: dotenv.yml}                   | dotenv.yml:2 DotenvInInclude
          includes: {a: good.yml}⏎tasks: {'a:t': x}   | Taskfile.yml:2 NameTaken
          tasks: {t: {cmd: x, cmds: [y]}}             | Taskfile.yml:2 CmdAndCmds
          tasks: {t: {desc: a, desc: b}}              | Taskfile.yml:2 RepeatedKey
          tasks: {t: {deps: other}}                   | Taskfile.yml:2 WrongShape
          tasks: {t: {deps: [[other]]}}               | Taskfile.yml:2 WrongShape
          x: &x {}⏎tasks: {t: {<<: *x, <<: *x}}       | Taskfile.yml:3 RepeatedKey
          tasks: [t]                                  | Taskfile.yml:2 WrongShape
          tasks:⏎  t:⏎  - echo done: yes              | Taskfile.yml:4 UnquotedColon
          tasks:⏎  t:⏎  - [ -f x ]                    | Taskfile.yml:4 ListAsCommand
          vars:⏎  A: {{.B}}                           | Taskfile.yml:3 UnquotedPlaceholder
          """)
  void whatTaskRefusesBreaksTheFile(String yaml, String problem) {
    project
        .main(yaml.replace('⏎', '\n'))
        .write("good.yml", "tasks: {t: x}")
        .write("back.yml", "includes: {b: Taskfile.yml}")
        .write("dotenv.yml", "dotenv: [.env]");
    project
        .files()
        .write("bare.yml", "tasks: {}")
        .write("old.yml", "version: 2")
        .write("newer.yml", "version: 3.9");
    assertThat(project.check()).containsExactly("error " + problem);
    assertThat(project.files().load().isBroken()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          tasks: {t: x, t: y}                            | warning Taskfile.yml:2 RepeatedName
          tasks: {t: {aliases: [a]}, u: {aliases: [a]}}  | warning Taskfile.yml:2 SharedAlias
          tasks: {t: {deps: [absent]}}                   | warning Taskfile.yml:2 UnknownCall
          x: &x {u: y}⏎tasks: {<<: *x, t: x}             | warning Taskfile.yml:3 MergeKeyNotApplied
          tasks: {t: [{cmd: ''}]}                        | error Taskfile.yml:2 EmptyCommand
          tasks: {t: [{future: x}]}                      | error Taskfile.yml:2 MissingKey
          """)
  void otherFaultsShowOnlyInACheck(String yaml, String problem) {
    project.main(yaml.replace('⏎', '\n'));
    assertThat(project.check()).containsExactly(problem);
    assertThat(project.files().load().problems()).isEmpty();
    assertThat(project.listed()).contains("t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tasks:\n  t: ! grep x",
        "tasks:\n  t: \"it\\'s \\\\'\"",
        "tasks:\n  t: |# note\n    x",
        "x: &x {desc: a}\ny: &y {<<: *x}\ntasks: {t: {<<: *y}}",
        "tasks: {t: x}\n---\nsecond: document",
        "tasks:\n  t: {cmds: null, deps: ~}\n  null: x",
        "tasks:\n  t:\t# note\n    desc:\t'a'\t\n",
        "tasks:\n  t:\n    unknown: {{.X}}",
        "tasks: {t: {deps: ['{{.X}}', 'w-1']}, 'w-*': x}",
        "includes: {a: in.yml, b: in.yml}\ntasks: {t: x}"
      })
  void whatTaskAcceptsHasNoProblem(String yaml) {
    project.main(yaml).files().write("in.yml", "version: 3.0.0\ntasks: {u: [{task: ':t'}]}");
    assertThat(project.check()).isEmpty();
    assertThat(project.listed()).contains("t");
  }
}
