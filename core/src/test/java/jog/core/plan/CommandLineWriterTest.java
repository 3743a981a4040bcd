package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.shell.Shell;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.SourceKind;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineWriterTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static String line(Project loaded, Request.Work work, PlanOptions options) {
    Request request = new Request(work, options.allowingUnusedAnswers());
    return CommandLineWriter.line(loaded, request, Planner.plan(loaded, request));
  }

  private String line(String task, Map<String, String> answers, String... words) {
    Project loaded = project.load();
    Target target = new Target(TestProject.task(loaded, task), List.of(words));
    return line(loaded, new Request.SingleTask(target), PlanOptions.DEFAULT.plusAnswers(answers));
  }

  @Test
  void answersArePositionalWhereTheyCanBe() {
    project.tasks(
        "t: {variables: {a: A, b: B, key: {secret: true}}, command: 'T {{a}} {{b}} {{key}}'}");

    assertThat(line("t", Map.of("a", "1", "b", "x y"))).isEqualTo("jog t 1 'x y'");
    assertThat(line("t", Map.of("a", "1", "b", "-2"))).isEqualTo("jog --set 'b=-2' t 1");
    assertThat(line("t", Map.of("b", "2"))).isEqualTo("jog --set 'b=2' t");
    assertThat(line("t", Map.of("b", "2"), "1", "-v")).isEqualTo("jog t 1 2 -- -v");
    assertThat(line("t", Map.of("key", "hunter2", "unused", "x"))).isEqualTo("jog t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-x", "@x"})
  void aNameThatLooksLikeAFlagOrAProjectFollowsASeparator(String name) {
    project.tasks("'" + name + "': T");

    assertThat(line(name, Map.of())).isEqualTo("jog -- " + name);
  }

  @Test
  void aShadowedTaskIsReachedThroughItsSourceOrFile() {
    project
        .write("jog.local.yml", "options: {t: LOCAL}")
        .tasks("t: T")
        .write("package.json", "{\"scripts\": {\"t\": \"N\"}}");
    Project loaded = project.load();

    assertThat(loaded.tree().shadowedTasks())
        .extracting(
            task ->
                line(
                    loaded,
                    new Request.SingleTask(new Target(task, List.of())),
                    PlanOptions.DEFAULT))
        .containsExactly("jog -f jog.yml t", "jog --from npm t");
  }

  @Test
  void everyKindOfWorkHasACommandLineAndALabel() {
    Project loaded = project.tasks("a: A\nb: B").load();
    List<Target> targets =
        List.of(
            new Target(TestProject.task(loaded, "a"), List.of()),
            new Target(TestProject.task(loaded, "b"), List.of("-v")));
    List<Request.Work> works =
        List.of(
            Request.workOf(targets.subList(0, 1), true),
            Request.workOf(targets, false),
            Request.workOf(targets, true),
            new Request.PerMember(List.of(), 1, List.of("-r", "a")),
            Request.Program.of(List.of("ls", "x y")),
            new Request.Program(new TaskCommand.Script(Shell.parse("sh"), List.of("ls | wc"))));

    assertThat(works)
        .map(work -> new Request(work, PlanOptions.DEFAULT))
        .extracting(
            request -> line(loaded, request.work(), request.options()),
            Request::label,
            request -> request.targets().size())
        .containsExactly(
            tuple("jog a", "a", 1),
            tuple("jog -s a 'b -v'", "a, b", 2),
            tuple("jog -p a 'b -v'", "a, b", 2),
            tuple("jog -r a", "-r a", 0),
            tuple("jog -e ls 'x y'", "ls", 0),
            tuple("jog -e sh -c 'ls | wc'", "sh", 0));
  }

  @Test
  void everyOptionHasItsFlag() {
    project.tasks("t: T");
    Project loaded =
        ProjectLoader.load(
            project.host(),
            LoadOptions.of(SourceKind.JOG, ToolBehavior.JOG)
                .withFile(Optional.of(project.path("jog.yml"))));
    PlanOptions options =
        new PlanOptions(
            Map.of(),
            false,
            Optional.empty(),
            /* runsHooks= */ false,
            /* ignoreErrors= */ true,
            List.of(),
            new PlanOptions.Concurrency(3, true),
            new DotenvOptions(true, Optional.of("ci"), List.of(Path.of("/a.env")), Map.of()));

    assertThat(String.join(" ", CommandLineWriter.flags(loaded, options.withShell("zsh"))))
        .isEqualTo(
            "-f jog.yml --from jog --shell zsh --no-hooks --ignore-errors -k -j 3 --dotenv --mode ci --env-file /a.env");
  }
}
