package jog.core.source.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.shell.Shell;
import jog.core.store.Config;
import jog.core.task.Condition;
import jog.core.task.DotenvSetting;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.Preconditions;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.ToolBehavior;
import jog.core.task.Variable;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of docs/task-files.md, in valid files. */
class CbfReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @Test
  void readsTitlesSubmenusAndMetadata() {
    TaskFile file =
        read(
            "jog.yml",
            """
        shop:
          message: What now?
          options:
            lint: eslint .
            test:
              description: Tests
              message: Which?
              aliases: t
              options:
                unit: jest
            deploy:
              description: Ship a build
              message: Shipping
              aliases: [ship, d]
              command: ./deploy
              options:
                undo: ./undo
        """);
    assertThat(commands(file))
        .containsExactly(
            "lint=eslint .", "test:unit=jest", "deploy=./deploy", "deploy:undo=./undo");
    assertThat(file.metadata()).isEqualTo(listed("shop", "What now?"));
    assertThat(file.submenus()).containsEntry("test", listed("Tests", "Which?", "t"));
    assertThat(task(file, "deploy").metadata())
        .isEqualTo(listed("Ship a build", "Shipping", "ship", "d"));
    assertThat(task(file, "test:unit").location())
        .isEqualTo(new Location(project.path("jog.yml"), 10, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jog.yml         | options: {a: x}                                       | a=x
      jog.yml         | {$schema: s, version: 1, x-c: &c x, options: {a: *c}} | a=x
      jog.yml         | {message: Hi, options: {a: {command: x, x-note: n}}}  | a=x
      jog.yml         | hello: {command: x}                                   | hello=x
      jog.yml         | version: git describe                                 | version=git describe
      jog.yml         | options: {on: no, 1.10: 1.10}                         | on=no,1.10=1.10
      jog.yml         | options: {a: [x, " ", y]}                             | a=x && y
      jog.yml         | options: {a: {command: {10: z, 2: y, 1: x}}}          | a=x && y && z
      jog.yml         | options: {a: echo "“x”"}                              | a=echo "“x”"
      jog.yml         | options: {a: echo '‘x’'}                              | a=echo '‘x’'
      cbf.json        | {"t": {"options": {"a": {"command": "x"}}}}           | a=x
      jog.simple.yml  | t: {a: x, command: {b: [y, z]}, "c:d": w}             | a=x,command:b=y && z,c:d=w
      cbf.simple.json | {"options": {"options": "x"}}                         | options=x
      """)
  void readsEveryFormOfFileAndCommand(String name, String text, String expected) {
    assertThat(commands(read(name, text))).containsExactly(expected.split(","));
  }

  @Test
  void aBlockLosesItsFinalNewline() {
    assertThat(task(options("a: |\n  x\n  y\n"), "a").recipe().commandsAsWritten())
        .containsExactly("x\ny");
  }

  @ParameterizedTest
  @CsvSource({"WINDOWS, rd", "MACOS, trash && sync", "LINUX, rm"})
  void choosesTheCommandForTheOs(Os os, String expected) {
    project.os(os);
    Task task =
        task(options("a: {command: {windows: rd, macos: [trash, sync], default: rm}}"), "a");
    assertThat(task.commandLine()).isEqualTo(expected);
    assertThat(task.flow().preconditions().conditions()).isEmpty();
  }

  @Test
  void withoutADefaultCommandOtherSystemsSkipTheTask() {
    Task task = task(options("a: {command: {windows: rd}}"), "a");
    assertThat(task.recipe().processes(context(Optional.empty()))).isEmpty();
    assertThat(task.flow().preconditions().conditions())
        .containsExactly(new Condition(false, Map.of(), List.of(Os.WINDOWS), List.of()));
  }

  @Test
  void childrenInheritAndOverrideFolderShellEnvironmentAndVisibility() {
    TaskFile file =
        options(
            """
        plain: x
        menu:
          directory: api
          shell: zsh
          env: {A: 1, B: 2}
          hidden: true
          options:
            same: {command: x, shell: ""}
            own: {command: x, directory: web, shell: sh, env: {A: 3, C: }}
        """);
    assertThat(settings(file, "plain")).isEmpty();
    assertThat(settings(file, "menu:same"))
        .containsExactly("Folder=api", "Shell=zsh", "Environment=A=1", "Environment=B=2");
    assertThat(settings(file, "menu:own"))
        .containsExactly(
            "Folder=web", "Shell=sh", "Environment=B=2", "Environment=A=3", "Environment=C=");
    assertThat(file.tasks())
        .extracting(task -> task.metadata().isListed())
        .containsExactly(true, false, false);
  }

  @Test
  void aTaskRunsItsLinesInOneShellWithLocalProgramsOnThePath() {
    project.write("node_modules/.bin/jest", "");
    Recipe recipe =
        task(options("a: {command: [x, y], directory: api, shell: zsh, env: {A: 1}}"), "a")
            .recipe();
    List<ProcessSpec> processes = recipe.processes(context(Optional.empty()));
    assertThat(processes)
        .extracting(
            ProcessSpec::label, ProcessSpec::command, ProcessSpec::folder, ProcessSpec::role)
        .containsExactly(
            tuple(
                "a",
                new TaskCommand.Script(Shell.parse("zsh"), List.of("x", "y")),
                new RelativePath(project.root(), "api"),
                ProcessSpec.Role.TEMPLATE));
    List<EnvVar> environment = processes.get(0).environment();
    assertThat(environment.get(0).value()).startsWith(project.path("node_modules/.bin") + ":");
    assertThat(environment).endsWith(new EnvVar("A", "1", "jog.yml:2", EnvVar.Kind.EXPLICIT));
  }

  @Test
  void theCommandLinesShellTakesPrecedence() {
    Recipe recipe = task(options("a: {command: x, shell: zsh}"), "a").recipe();
    assertThat(
            recipe
                .auxiliaryProcess("finally", List.of("y"), context(Optional.of("dash")))
                .map(ProcessSpec::command))
        .contains(new TaskCommand.Script(Shell.parse("dash"), List.of("y")));
  }

  @ParameterizedTest
  @CsvSource({
    "'', Sure?",
    "'confirm: Really?', Really?",
    "'confirm: true', Run it?",
    "'confirm: false', ''"
  })
  void confirmIsInheritedAndMayBeABoolean(String key, String expected) {
    TaskFile file =
        options("m:\n  confirm: Sure?\n  options:\n    a:\n      command: x\n      " + key);
    assertThat(task(file, "m:a").flow().confirm()).isEqualTo(expected);
  }

  @Test
  void anEntryThatOnlyRunsOthersIsATask() {
    TaskFile file = options("a: {needs: [x, ' y 1 ', '']}\nb: {series: x}\nc: {parallel: [x, y]}");
    assertThat(commands(file))
        .containsExactly("a=needs x, y 1", "b=in order: x", "c=together: x, y");
  }

  @Test
  void aSubmenusNeedsAndConditionsApplyToItsTasksButATasksAreItsOwn() {
    TaskFile file =
        options(
            """
        m:
          needs: install
          when: {exists: src}
          options:
            a:
              needs: build
              unless: {env: CI}
              series: lint
              parallel: test
              finally: stop
              requires: TOKEN
              options:
                b: x
        """);
    Condition exists = new Condition(false, Map.of(), List.of(), List.of("src"));
    Condition notInCi = new Condition(true, Map.of("CI", List.of()), List.of(), List.of());
    TaskFlow parent = task(file, "m:a").flow();
    TaskFlow child = task(file, "m:a:b").flow();
    assertThat(file.tasks()).extracting(Task::name).containsExactly("m:a", "m:a:b");
    assertThat(parent.summary()).isEqualTo("needs install, build; in order: lint; together: test");
    assertThat(parent.cleanup()).extracting(TaskFlow.Reference::text).containsExactly("stop");
    assertThat(parent.preconditions().conditions()).containsExactly(exists, notInCi);
    assertThat(child.summary()).isEqualTo("needs install");
    assertThat(child.cleanup()).isEmpty();
    assertThat(child.preconditions())
        .isEqualTo(new Preconditions(List.of(exists), List.of("TOKEN"), Optional.empty()));
  }

  @Test
  void childrenOverrideIgnoreErrorsWatchAndDotenvAndAddToRequires() {
    TaskFile file =
        read(
            "jog.yml",
            """
        ignore-errors: true
        watch: src/**
        dotenv: true
        requires: A
        options:
          same: {command: x}
          own: {command: x, ignore-errors: false, watch: [a, "!b"], dotenv: [e1, e2], requires: [B]}
          off: {command: x, dotenv: false}
          none: {command: x, dotenv: []}
        """);
    TaskFlow same = task(file, "same").flow();
    TaskFlow own = task(file, "own").flow();
    assertThat(same.ignoreErrors()).isTrue();
    assertThat(same.watch())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("location")
        .containsExactly(new RelativePath(project.root(), "src/**"));
    assertThat(own.ignoreErrors()).isFalse();
    assertThat(own.watch()).extracting(RelativePath::written).containsExactly("a", "!b");
    assertThat(own.preconditions().requiredEnv()).containsExactly("A", "B");
    assertThat(file.dotenv()).contains(new DotenvSetting(true, List.of()));
    assertThat(file.tasks())
        .extracting(task -> task.flow().preconditions().dotenv().orElseThrow())
        .containsExactly(
            new DotenvSetting(true, List.of()),
            new DotenvSetting(true, List.of(project.path("e1"), project.path("e2"))),
            new DotenvSetting(false, List.of()),
            new DotenvSetting(false, List.of()));
  }

  @Test
  void readsAllPartsOfACondition() {
    TaskFile file =
        options(
            "a: {command: x, when: {os: [linux, macos], env: {MODE: [a, b]}, exists: dist}, unless: {os: windows}}");
    assertThat(task(file, "a").flow().preconditions().conditions())
        .containsExactly(
            new Condition(
                false,
                Map.of("MODE", List.of("a", "b")),
                List.of(Os.LINUX, Os.MACOS),
                List.of("dist")),
            new Condition(true, Map.of(), List.of(Os.WINDOWS), List.of()));
  }

  @Test
  void readsVariablesInBothForms() {
    TaskFile file =
        options(
            """
        a:
          command: x
          variables:
            name: Who?
            port: {prompt: "Port?", type: int, default: 80, choices: [80, 443]}
            tag: {choices-from: git tag, default: }
            key: {secret: true, pattern: k.*}
        """);
    List<Variable> variables = task(file, "a").variables();
    assertThat(variables)
        .extracting(
            Variable::name,
            Variable::prompt,
            Variable::type,
            Variable::defaultValue,
            Variable::choices,
            Variable::choicesFrom,
            Variable::secret)
        .containsExactly(
            tuple(
                "name",
                "Who?",
                Variable.Type.TEXT,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                false),
            tuple(
                "port",
                "Port?",
                Variable.Type.INT,
                Optional.of("80"),
                List.of("80", "443"),
                Optional.empty(),
                false),
            tuple(
                "tag",
                "",
                Variable.Type.TEXT,
                Optional.of(""),
                List.of(),
                Optional.of("git tag"),
                false),
            tuple(
                "key",
                "",
                Variable.Type.TEXT,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                true));
    assertThat(variables.get(3).pattern().map(BoundedRegex::text)).contains("k.*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "command: 'x {{v}}'", "command: {windows: '{{v}}', default: x}", "series: 'b {{v}}'",
        "command: x, message: '{{v}}'", "command: x, confirm: '{{v}}'",
            "command: x, directory: '{{v}}'",
        "command: x, env: {A: '{{v}}'}", "command: x, finally: 'y {{v}}'"
      })
  void aTaskAsksOnlyForTheInheritedVariablesThatItUses(String keys) {
    TaskFile file = options("m: {variables: {v: V, unused: U}, options: {a: {" + keys + "}}}");
    assertThat(task(file, "m:a").variables()).extracting(Variable::name).containsExactly("v");
  }

  @Test
  void aTasksVariableReplacesAnInheritedOne() {
    TaskFile file =
        options("m: {variables: {v: Outer}, options: {a: {command: x, variables: {v: Inner}}}}");
    assertThat(task(file, "m:a").variables()).extracting(Variable::prompt).containsExactly("Inner");
  }

  @Test
  void anIncludedFileBecomesASubmenuThatRunsInItsOwnFolder() {
    project.write("api/tasks.yml", "api: {description: Theirs, message: Which, options: {up: x}}");
    TaskFile file =
        options(
            """
        a: {include: api/tasks.yml, needs: install}
        b: {include: api/tasks.yml, directory: web, description: Ours, message: Pick}
        """);
    assertThat(commands(file)).containsExactly("a:up=x", "b:up=x");
    assertThat(folder(task(file, "a:up"))).isEqualTo(RelativePath.of(project.path("api")));
    assertThat(folder(task(file, "b:up"))).isEqualTo(new RelativePath(project.root(), "web"));
    assertThat(task(file, "a:up").flow().summary()).isEqualTo("needs install");
    assertThat(file.submenus())
        .containsEntry("a", listed("Theirs", "Which"))
        .containsEntry("b", listed("Ours", "Pick"));
  }

  @Test
  void anIncludedFilesDotenvIsNotTheProjects() {
    project.write("more.yml", "{dotenv: true, options: {a: x}}");
    assertThat(read("jog.yml", "t: {include: more.yml}").dotenv()).isEmpty();
  }

  @Test
  void namesAreLookedUpInTheOwnFileThenInTheProjectThenBesideTheEntry() {
    project.write("api.yml", "options: {db: {options: {reset: {needs: drop}}}}");
    TaskFlow flow = task(options("api: {include: api.yml}"), "api:db:reset").flow();
    assertThat(flow.needs().get(0).prefixes())
        .containsExactly("api:", "", "api:db:", "api:db:reset:");
  }

  @Test
  void aSavedScriptRunsInTheCallersFolderAndRepeatsOnlyErrors() {
    project
        .write("~/ok.yml", "t: {options: {a: {command: x, colour: red}}}")
        .write("~/bad.yml", "")
        .in("src");
    TaskFile file = CbfReader.readSaved(project.host(), project.path("~/ok.yml"), "tools");
    assertThat(folder(task(file, "tools:a"))).isEqualTo(RelativePath.of(project.path("src")));
    assertThat(file.problems()).isEmpty();
    assertThat(file.metadata()).isEqualTo(Metadata.EMPTY);
    assertThat(CbfReader.readSaved(project.host(), project.path("~/bad.yml"), "tools").isBroken())
        .isTrue();
  }

  private TaskFile options(String entries) {
    return read("jog.yml", "options:\n" + entries.indent(2));
  }

  private TaskFile read(String name, String text) {
    TaskFile file = CbfReader.shared().read(project.write(name, text).host(), project.path(name));
    assertThat(file.problems()).isEmpty();
    return file;
  }

  private RecipeContext context(Optional<String> shell) {
    Host host = project.host();
    return new RecipeContext(
        host, new Config(host), shell, true, ToolBehavior.JOG, List.of(), Map.of(), false, false);
  }

  private RelativePath folder(Task task) {
    return task.recipe().processes(context(Optional.empty())).get(0).folder();
  }

  private static Task task(TaskFile file, String name) {
    return file.tasks().stream().filter(task -> task.name().equals(name)).findFirst().orElseThrow();
  }

  private static List<String> commands(TaskFile file) {
    return file.tasks().stream().map(task -> task.name() + "=" + task.commandLine()).toList();
  }

  private static List<String> settings(TaskFile file, String name) {
    return task(file, name).recipe().settingsAsWritten().stream()
        .map(row -> row.getKey() + "=" + row.getValue())
        .toList();
  }

  private static Metadata listed(String description, String message, String... aliases) {
    return new Metadata(description, message, List.of(aliases), Metadata.Visibility.LISTED);
  }
}
