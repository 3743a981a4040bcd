package jog.core.plan;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      {command: T} => T
      {message: Hi, command: T} => say(Hi); T
      {needs: [a, b], command: T} => once(A); once(B); T
      {needs: a, series: [a], command: T} => once(A); once(A); T
      {series: [a, a]} => once(A); A
      {parallel: [a, b], series: [c], command: T} => once(C); group(a: once(A) | b: once(B)); T
      {needs: a, command: T, finally: b} => try(once(A); T) finally(B)
      {command: T, finally: [a, rm x]} => try(try(T) finally(A)) finally(rm x)
      {ignore-errors: true, needs: a, series: [b], command: T} => once(A); ignore(once(B)); ignore(T)
      {ignore-errors: true, parallel: [a, b]} => group(a: ignore(once(A)) | b: ignore(once(B)))
      {when: {os: linux}, command: T} => if[](T)
      {when: {os: macos}, needs: a, command: T} => skip(only when the OS is macos)
      {when: {exists: dist}, needs: a, command: T} => once(A); if[dist](T)
      {when: {env: X}, env: {X: own}, command: T} => if[](T)
      {unless: {env: HOME}, command: T} => skip(not when HOME is set)
      {unless: {exists: dist}, command: T} => unless[dist](T)
      {unless: {env: CI, exists: dist}, command: T} => if[](T)
      """)
  void eachKeyBecomesItsSteps(String task, String outline) {
    project.tasks("a: A\nb: B\nc: C\nt: " + task);

    assertThat(StepOutline.of(project.plan("t"))).isEqualTo(outline);
  }

  @Test
  void aSharedDependencyRunsOnceForEachListOfArguments() {
    project.tasks(
        """
        setup: S
        a: {needs: setup, command: A}
        t: {needs: [setup, a, setup x], command: T}
        """);

    assertThat(project.commands("t")).containsExactly("S", "A", "S x", "T");
    assertThat(StepIndex.of(project.plan("t").step()).sharedTasks())
        .extracting(Step.Once::label, Step.Once::neededBy)
        .containsExactly(tuple("t", ""), tuple("setup", "t"), tuple("a", "t"), tuple("setup", "t"));
  }

  @Test
  void argumentsGoToTheOwnCommandOrElseToSubtasks() {
    project.tasks(
        """
        a: A
        ask: {variables: {v: Which}, command: 'ASK {{v}}'}
        own: {series: [a], command: OWN, finally: rm x}
        none: {needs: a, series: [a -q], parallel: [ask]}
        """);

    assertThat(project.commands("own", "x")).containsExactly("A", "OWN x", "rm x");
    assertThat(project.commands("none", "x")).containsExactly("A", "A -q x", "ASK {{v}} x");
  }

  @Test
  void hooksGetNoArgumentsAndCanBeTurnedOff() {
    project.write(
        "package.json", "{\"scripts\": {\"pret\": \"PRE\", \"t\": \"T\", \"postt\": \"POST\"}}");

    assertThat(project.commands("t", "x")).containsExactly("PRE", "T x", "POST");
    assertThat(StepOutline.of(project.plan(PlanOptions.DEFAULT.withoutHooks(), "t")))
        .isEqualTo("T");
  }

  @Test
  void finallyRunsTheProgramRatherThanAnImpliedTaskOfThatName() {
    project
        .write("package.json", "{\"scripts\": {\"a\": \"A\"}}")
        .tasks("t: {command: T, finally: env}");

    assertThat(project.plan("t").step().runs())
        .extracting(Step.Run::label)
        .containsExactly("t", "t (finally)");
  }

  @Test
  void flagsSetLimitsAndKeepASeriesGoing() {
    project.tasks("a: A\nb: B\nt: {series: [a, b x], parallel: [a, b]}\none: {series: [a]}");
    PlanOptions options = PlanOptions.DEFAULT.withConcurrency(new PlanOptions.Concurrency(2, true));

    assertThat(StepOutline.of(project.plan(options, "t")))
        .isEqualTo("group1k(a: once(A) | b x: once(B x)); group2k(a: A | b: once(B))");
    assertThat(StepOutline.of(project.plan(options, "one"))).isEqualTo("once(A)");
  }

  @Test
  void theIgnoreErrorsFlagAppliesToEveryCommand() {
    project.tasks("a: A\nt: {needs: a, command: T}");
    PlanOptions options =
        new PlanOptions(
            Map.of(),
            false,
            Optional.empty(),
            true,
            /* ignoreErrors= */ true,
            List.of(),
            PlanOptions.DEFAULT.concurrency(),
            DotenvOptions.NONE);
    Request program = new Request(Request.Program.of(List.of("ls", "a b")), options);

    assertThat(StepOutline.of(project.plan(options, "t"))).isEqualTo("once(ignore(A)); ignore(T)");
    assertThat(StepOutline.of(Planner.plan(project.load(), program))).isEqualTo("ignore(ls 'a b')");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 'group1(a: once(A) | b x: once(B x))'",
    "true, 'group(a: once(A) | b x: once(B x))'"
  })
  void severalTasksFormAGroup(boolean parallel, String outline) {
    Project loaded = project.tasks("a: A\nb: B").load();
    List<Target> targets =
        List.of(
            Target.withArguments(TestProject.task(loaded, "a"), List.of()),
            Target.withArguments(TestProject.task(loaded, "b"), List.of("x")));

    Plan plan =
        Planner.plan(loaded, new Request(Request.workOf(targets, parallel), PlanOptions.DEFAULT));

    assertThat(StepOutline.of(plan)).isEqualTo(outline);
    assertThat(plan.isConcurrent()).isEqualTo(parallel);
  }

  @Test
  void workInMembersRunsInTheirFoldersAndKeepsItsOrder() {
    project
        .write("package.json", "{\"workspaces\": [\"*\"]}")
        .write("api/package.json", "{\"name\": \"api\", \"scripts\": {\"t\": \"API\"}}")
        .write("web/package.json", "{\"name\": \"web\"}");
    Project loaded = project.load();
    List<Member> members = MemberGraph.ofWorkspaceRoot(loaded).all();
    Target task = new Target(TestProject.task(members.get(0).project(), "t"), List.of());
    List<Request.PerMember.Part> parts =
        List.of(
            new Request.PerMember.Part(
                members.get(0), Request.workOf(List.of(task), false), List.of()),
            new Request.PerMember.Part(
                members.get(1), Request.Program.of(List.of("ls")), List.of(0)));

    Plan both =
        Planner.plan(
            loaded, new Request(new Request.PerMember(parts, 4, List.of()), PlanOptions.DEFAULT));
    Plan one =
        Planner.plan(
            loaded,
            new Request(
                new Request.PerMember(parts.subList(0, 1), 4, List.of()), PlanOptions.DEFAULT));

    assertThat(StepOutline.of(both)).isEqualTo("group4(api: once(API) | web: ls)");
    assertThat(((Step.Group) both.step()).jobs().get(1).after()).containsExactly(0);
    assertThat(both.step().runs())
        .extracting(Step.Run::folder)
        .containsExactly(project.path("api"), project.path("web"));
    assertThat(StepOutline.of(one)).isEqualTo("API");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      {message: Hi, needs: off, series: [a], ignore-errors: true, when: {exists: x}} => false
      {parallel: [a]} => true
      {command: T, finally: a} => true
      {needs: cleans, command: T} => true
      """)
  void onlyGroupsAndCleanupsNeedTheSupervisor(String task, boolean needed) {
    project.tasks(
        "a: A\noff: {when: {os: macos}, command: A}\ncleans: {command: C, finally: a}\nt: " + task);

    assertThat(project.plan("t").needsSupervisor()).isEqualTo(needed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      {command: T} => false
      {message: Hi, command: T} => false
      {ignore-errors: true, command: T} => false
      {parallel: [a]} => false
      {when: {os: macos}, command: T} => true
      {when: {exists: jog.yml}, command: T} => false
      {when: {exists: jog.yml}, directory: sub, command: T} => true
      {when: {exists: [jog.yml, missing]}, command: T, finally: a} => true
      {unless: {exists: jog.yml}, command: T} => true
      {when: {exists: missing}, unless: {exists: missing}, command: T} => true
      """)
  void aPlanTellsWhetherItWouldBeSkippedNow(String task, boolean skipped) {
    project.tasks("a: A\nt: " + task);

    assertThat(project.plan("t").isSkipped(project.host())).isEqualTo(skipped);
  }

  @Test
  void requirementsAndWatchGlobsComeFromAllTasks() {
    project
        .env("EMPTY", "")
        .tasks(
            """
        a: {requires: [EMPTY, HOME], watch: [lib/**], command: A}
        t: {requires: [OWN], env: {OWN: x}, watch: [src/**], needs: a, command: T}
        """);

    Plan plan = project.plan("t");

    assertThat(plan.unmetRequirements())
        .extracting(Problem::detail)
        .containsExactly(new PlanProblem.RequiredEnvNotSet("a", "EMPTY"));
    assertThat(plan.watchGlobs())
        .extracting(RelativePath::written)
        .containsExactly("src/**", "lib/**");
  }

  @Test
  void aCycleIsRefusedWithOnlyItsOwnTasks() {
    project.tasks("t: {needs: a}\na: {series: [b]}\nb: {needs: a}");

    assertThat(problemOf(() -> project.plan("t")).cause())
        .isEqualTo("tasks run each other in a circle: a → b → a");
  }

  @Test
  void aChainThatIsTooDeepIsRefused() {
    StringBuilder tasks = new StringBuilder("t" + Limits.MAX_TASK_DEPTH + ": T\n");
    for (int i = 0; i < Limits.MAX_TASK_DEPTH; i++) {
      tasks.append("t%d: {needs: t%d}\n".formatted(i, i + 1));
    }
    project.tasks(tasks.toString());

    assertThat(project.commands("t1")).containsExactly("T");
    assertThat(detailOf(() -> project.plan("t0"))).isEqualTo(new PlanProblem.PlanTooDeep());
  }

  @Test
  void aPlanThatIsTooLargeIsRefused() {
    Project loaded = project.tasks("t: T").load();
    Task task = TestProject.task(loaded, "t");
    Task empty = new Task("t", task.source(), task.location(), Metadata.EMPTY, Recipe.EMPTY);
    List<Target> targets =
        Collections.nCopies(Limits.MAX_PLANNED_TASKS + 1, new Target(empty, List.of()));
    Request request = new Request(Request.workOf(targets, false), PlanOptions.DEFAULT);

    assertThat(detailOf(() -> Planner.plan(loaded, request)))
        .isEqualTo(new PlanProblem.PlanTooLarge());
  }
}
