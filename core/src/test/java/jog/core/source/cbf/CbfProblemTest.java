package jog.core.source.cbf;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.core.problem.Problem;
import jog.core.task.AnswerViolation;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors and warnings of a task file, and their wording. */
class CbfProblemTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  static Stream<Arguments> errors() {
    return Stream.of(
        arguments(
            "",
            new CbfProblem.EmptyFile(),
            "the file is empty",
            "Add a task, as in `options: {hello: echo hello}`, or remove the file."),
        arguments(
            "[a]",
            new CbfProblem.TopLevelNotAMap(),
            "the top level is not a map",
            "A file has one title, and its tasks under that: `title: {options: {name: command}}`."),
        arguments(
            "version: 1",
            new CbfProblem.NoTasks(),
            "the file has no tasks",
            "A file has one title, and its tasks under that: `title: {options: {name: command}}`."),
        arguments(
            "{a: x, b: y}",
            new CbfProblem.SecondTopLevelKey("b"),
            "`b` is a second top-level key",
            "A file has one title, and its tasks under that: `title: {options: {name: command}}`."),
        arguments(
            "{a: x, options: {b: y}}",
            new CbfProblem.SecondTopLevelKey("options"),
            "`options` is a second top-level key",
            "A file has one title, and its tasks under that: `title: {options: {name: command}}`."),
        arguments(
            "t: {build: x}",
            new CbfProblem.LooksLikeSimpleFile("jog.yml"),
            "these look like the tasks of a simple file",
            "Put them under `options:`, or name the file jog.simple.yml."),
        arguments(
            "{version: 2, options: {a: x}}",
            new CbfProblem.UnsupportedVersion("2"),
            "this jog reads version 1 of the format, not 2",
            "Upgrade jog."),
        arguments(
            "options: {a: x, a: y}",
            new CbfProblem.DuplicateKey("a"),
            "the key `a` stands twice in this map",
            "Rename or remove one."),
        arguments(
            "options: {a: {command: x, env: A=1}}",
            new CbfProblem.NotAMap(new CbfProblem.ValueOf("env")),
            "`env` must be a map",
            "Write `name: value` lines under it."),
        arguments(
            "options: {a: {command: {echo a: b}}}",
            new CbfProblem.MapInsteadOfText(CbfProblem.Element.COMMAND),
            "a command must be text, but an unquoted `: ` or `{` makes it a map",
            "Put the whole value in quotes."),
        arguments(
            "options: {a: {command: x, needs: [[b]]}}",
            new CbfProblem.ListInsteadOfText(new CbfProblem.ItemOf("needs")),
            "an item of `needs` must be text, not a list",
            "If it starts with `[`, put it in quotes."),
        arguments(
            "options: {a: \"“x\\0\"}",
            new CbfProblem.NulCharacter(CbfProblem.Element.COMMAND),
            "a command holds a NUL character",
            "Remove it."),
        arguments(
            "options: {a: {command: x, hidden: maybe}}",
            new CbfProblem.NotTrueOrFalse("hidden"),
            "`hidden` must be true or false",
            ""),
        arguments(
            "options: {a: {description: d}}",
            new CbfProblem.NothingToRun("a"),
            "`a` has nothing to run or open",
            "Give it a `command` or `options`."),
        arguments(
            "t: ' '",
            new CbfProblem.NothingToRun("t"),
            "`t` has nothing to run or open",
            "Give it a `command` or `options`."),
        arguments(
            "{command: x, options: {a: y}}",
            new CbfProblem.UnnamedCommand(),
            "this command has no name",
            "Put it under `options`, with a name."),
        arguments(
            "options:\n  a:b: x\n  a: {options: {b: y}}",
            new CbfProblem.DuplicateTask("a:b", 2),
            "the task `a:b` is already defined on line 2",
            "Rename one."),
        arguments(
            "options: {a: {command: x, env: {A=B: 1}}}",
            new CbfProblem.InvalidEnvName("A=B"),
            "`A=B` cannot name an environment variable",
            "Write `NAME: value`."),
        arguments(
            "options: {a: {include: gone.yml}}",
            new CbfProblem.MissingInclude("gone.yml"),
            "there is no file gone.yml",
            "The path is relative to this file."),
        arguments(
            "options: {a: {include: jog.yml}}",
            new CbfProblem.IncludeCycle("jog.yml"),
            "jog.yml includes itself",
            "Remove one `include` of the circle."),
        arguments(
            "options: {a: {command: x, dotenv: env.js}}",
            new CbfProblem.JavaScriptDotenv(),
            "`dotenv` cannot name a JavaScript file",
            "Name it on the command line, with --env-file."),
        arguments(
            "options: {a: {command: x, when: {exist: a}}}",
            new CbfProblem.UnknownCondition("exist"),
            "unknown condition `exist`",
            "Did you mean `exists`?"),
        arguments(
            "options: {a: {command: x, when: {arch: arm}}}",
            new CbfProblem.UnknownCondition("arch"),
            "unknown condition `arch`",
            "The conditions are env, os and exists."),
        arguments(
            "options: {a: {command: x, unless: {}}}",
            new CbfProblem.EmptyCondition("unless"),
            "`unless` has no condition",
            "Give it env, os or exists."),
        arguments(
            "options: {a: {command: x, when: {os: darwin}}}",
            new CbfProblem.UnknownOs("darwin"),
            "unknown OS `darwin`",
            "Write linux, macos or windows."),
        arguments(
            "options: {a: {command: x, variables: {args: Q}}}",
            new CbfProblem.InvalidVariableName("args"),
            "`args` cannot name a variable",
            "Rename it."),
        arguments(
            "options: {a: {command: x, variables: {v: {type: float}}}}",
            new CbfProblem.UnknownVariableType("float"),
            "unknown type `float`",
            "The types are text, int, bool and path."),
        arguments(
            "options: {a: {command: x, variables: {v: {type: int, default: x}}}}",
            new CbfProblem.InvalidDefault(new AnswerViolation.NotAnInteger()),
            "the default must be a whole number",
            ""),
        arguments(
            "options: {a: {command: x, variables: {v: {choices: [a], choices-from: b}}}}",
            new CbfProblem.ConflictingChoices(),
            "`choices` and `choices-from` exclude each other",
            "Keep one."));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("errors")
  void anErrorLeavesTheFileWithoutTasks(
      String text, CbfProblem expected, String cause, String fix) {
    TaskFile file = read(text);
    assertThat(file.problems())
        .extracting(Problem::isError, Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(tuple(true, expected, cause, fix));
    assertThat(file.tasks()).isEmpty();
  }

  static Stream<Arguments> warnings() {
    return Stream.of(
        arguments(
            "options: {a: {command: x, descripton: d}}",
            new CbfProblem.UnknownKey("descripton", CbfKeys.ENTRY),
            "unknown key `descripton`",
            "Did you mean `description`?"),
        arguments(
            "options: {a: {command: x, variables: {v: {help: h}}}}",
            new CbfProblem.UnknownKey("help", CbfKeys.VARIABLE),
            "unknown key `help`",
            "The keys here are prompt, default, choices, choices-from, multiple, type, pattern, secret."),
        arguments(
            "options: {a: {command: {linux: x, bsd: y}}}",
            new CbfProblem.UnknownKey("bsd", CbfKeys.SYSTEMS),
            "unknown key `bsd`",
            "The keys here are linux, macos, windows, default."),
        arguments(
            "options: {a: echo “x”}",
            new CbfProblem.CurlyQuote(),
            "a curly quote in a command quotes nothing",
            "Type straight ones."),
        arguments(
            "options: {a: {command: {1: echo ‘x’}}}",
            new CbfProblem.CurlyQuote(),
            "a curly quote in a command quotes nothing",
            "Type straight ones."),
        arguments(
            "options: {m: {finally: y, options: {a: x}}}",
            new CbfProblem.FinallyOnSubmenu(),
            "`finally` has no effect on a submenu",
            "Move it to a task."));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("warnings")
  void aWarningLeavesTheTaskUsable(String text, CbfProblem expected, String cause, String fix) {
    TaskFile file = read(text);
    assertThat(file.problems())
        .extracting(Problem::isError, Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(tuple(false, expected, cause, fix));
    assertThat(file.tasks()).hasSize(1);
  }

  static Stream<Arguments> lintWarnings() {
    return Stream.of(
        arguments(
            "options: {a: {command: x, directory: gone}}",
            new CbfProblem.MissingDirectory("gone"),
            "there is no folder gone",
            "The path is relative to this file."),
        arguments(
            "{directory: gone, options: {a: x}}",
            new CbfProblem.MissingDirectory("gone"),
            "there is no folder gone",
            "The path is relative to this file."),
        arguments(
            "options: {a: {command: x, variables: {v: Q}}}",
            new CbfProblem.UnusedVariable("v"),
            "the variable `v` is never used",
            "Write {{v}} where it belongs, or remove it."),
        arguments(
            "{variables: {v: Q}, options: {a: echo v}}",
            new CbfProblem.UnusedVariable("v"),
            "the variable `v` is never used",
            "Write {{v}} where it belongs, or remove it."),
        arguments(
            "options: {a: [x, 'y {{tag}}']}",
            new CbfProblem.UndeclaredPlaceholder("tag", List.of("args")),
            "{{tag}} is not declared, and stays as it is",
            "Add it to `variables`."),
        arguments(
            "options: {a: {command: x tag, env: {A: '{{tga}}'}, variables: {tag: Q}}}",
            new CbfProblem.UndeclaredPlaceholder("tga", List.of("tag", "args")),
            "{{tga}} is not declared, and stays as it is",
            "Did you mean `tag`?"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("lintWarnings")
  void onlyACheckLints(String text, CbfProblem expected, String cause, String fix) {
    assertThat(read(text).problems()).isEmpty();
    assertThat(check(text).problems())
        .extracting(Problem::isError, Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(tuple(false, expected, cause, fix));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "options: {a: 'docker ps --format {{.Names}} {{args}}'}",
        "options: {a: {command: x, directory: '{{v}}', variables: {v: Q}}}",
        "options: {a: {command: x, directory: ., description: “Quoted”}}",
        "{variables: {v: Q}, options: {a: 'x {{v}}'}}",
        "options: {a: {variables: {v: Q}, include: more.yml}}"
      })
  void aCheckAcceptsWhatOnlyLooksWrong(String text) {
    project.write("more.yml", "options: {b: 'x {{v}}'}");
    assertThat(check(text).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      description: [a]                    | `description` must be text, not a list
      aliases: [[a]]                      | an alias must be text, not a list
      watch: [[a]]                        | a glob must be text, not a list
      dotenv: [[a]]                       | a file of `dotenv` must be text, not a list
      requires: [[a]]                     | an item of `requires` must be text, not a list
      options: a                          | `options` must be a map
      env: {A: [a]}                       | `A` must be text, not a list
      env: {"": a}                        | `` cannot name an environment variable
      when: a                             | `when` must be a map
      when: {env: [[a]]}                  | a variable must be text, not a list
      when: {env: {A: [[a]]}}             | a value must be text, not a list
      when: {os: [[a]]}                   | an OS must be text, not a list
      when: {exists: [[a]]}               | a path must be text, not a list
      variables: {v: [a]}                 | a question must be text, not a list
      variables: {v: {choices: [[a]]}}    | a choice must be text, not a list
      variables: {a=b: Q}                 | `a=b` cannot name a variable
      variables: {" ": Q}                 | ` ` cannot name a variable
      variables: {v: {pattern: (}}        | `(` is not a regular expression: Unclosed group
      """)
  void anErrorSaysWhichValueIsWrong(String keys, String cause) {
    assertThat(read("options: {a: {command: x, " + keys + "}}").problems())
        .extracting(Problem::cause)
        .containsExactly(cause);
  }

  @Test
  void reportsEveryProblemAtItsLine() {
    TaskFile file =
        read("options:\n  a:\n    command: x\n    hidden: maybe\n  b:\n    comand: y\n");
    assertThat(file.problems())
        .extracting(problem -> requireNonNull(problem.location()).line(), Problem::detail)
        .containsExactly(
            tuple(4, new CbfProblem.NotTrueOrFalse("hidden")),
            tuple(6, new CbfProblem.UnknownKey("comand", CbfKeys.ENTRY)),
            tuple(5, new CbfProblem.NothingToRun("b")));
  }

  @Test
  void aMisspeltOptionsKeyIsNotTakenForASimpleFile() {
    assertThat(read("t: {optons: {a: x}}").problems())
        .extracting(Problem::detail)
        .containsExactly(
            new CbfProblem.UnknownKey("optons", CbfKeys.ENTRY), new CbfProblem.NothingToRun("t"));
  }

  @Test
  void inCbfsOwnFilesASecondTopLevelKeyIsOnlyAWarning() {
    TaskFile file =
        CbfReader.shared()
            .read(project.write("cbf.yml", "{a: x, b: y}").host(), project.path("cbf.yml"));
    assertThat(file.problems())
        .extracting(Problem::isError, Problem::detail)
        .containsExactly(tuple(false, new CbfProblem.SecondTopLevelKey("b")));
    assertThat(file.tasks()).extracting(Task::name).containsExactly("a");
  }

  @Test
  void aMistakeInAnAnchorIsReportedOnceWhateverVariablesAreInScope() {
    TaskFile file =
        check(
            """
        x-shared: &shared x {{tag}} {{env}}
        options:
          a: {command: *shared}
          b: {command: *shared, variables: {env: Q}}
        """);
    assertThat(file.problems())
        .extracting(Problem::cause)
        .containsExactly(
            "{{tag}} is not declared, and stays as it is",
            "{{env}} is not declared, and stays as it is");
  }

  @Test
  void pastTheLimitOnProblemsOnlyTheFirstErrorIsAdded() {
    String warnings =
        IntStream.range(0, 210)
            .mapToObj(i -> "  t" + i + ": echo “x”\n")
            .collect(Collectors.joining());
    List<Problem> problems = read("options:\n" + warnings + "  a:\n  b:\n").problems();
    assertThat(problems).hasSize(201);
    assertThat(problems.get(200).detail()).isEqualTo(new CbfProblem.NothingToRun("a"));
  }

  @Test
  void includesGoAtMostTwentyFilesDeep() {
    for (int i = 1; i <= 20; i++) {
      project.write(i + ".yml", "t: {include: " + (i + 1) + ".yml}");
    }
    project.write("21.yml", "options: {a: x}");
    assertThat(read("t: {include: 2.yml}").problems()).isEmpty();
    assertThat(read("t: {include: 1.yml}").problems())
        .extracting(Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(
            tuple(
                new CbfProblem.IncludesTooDeep(),
                "includes go more than 20 files deep",
                "Flatten them."));
  }

  @Test
  void theLimitOnEntriesIsNamed() {
    CbfProblem problem = new CbfProblem.TooManyEntries();
    assertThat(problem.cause()).isEqualTo("the file has more than 150000 entries");
    assertThat(problem.fix()).isEqualTo("Split the project.");
  }

  private TaskFile read(String text) {
    return CbfReader.shared().read(project.write("jog.yml", text).host(), project.path("jog.yml"));
  }

  private TaskFile check(String text) {
    return CbfReader.shared()
        .readForCheck(project.write("jog.yml", text).host(), project.path("jog.yml"));
  }
}
