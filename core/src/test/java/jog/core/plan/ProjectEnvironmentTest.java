package jog.core.plan;

import static java.util.Objects.requireNonNull;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.problem.Limits;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.Config;
import jog.core.store.Setting;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectEnvironmentTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static PlanOptions dotenv(boolean enabled, Optional<String> mode, Path... files) {
    return PlanOptions.DEFAULT.withDotenv(
        new DotenvOptions(enabled, mode, List.of(files), Map.of()));
  }

  private static Map<String, String> environmentOf(Plan plan) {
    List<Step.Run> runs = plan.step().runs();
    return EnvVar.toMap(runs.get(runs.size() - 1).environment());
  }

  private Map<String, String> environment(PlanOptions options) {
    return environmentOf(project.plan(options, "t"));
  }

  @ParameterizedTest
  @CsvSource({
    // The task's keys, the flag, the setting, and whether .env is loaded.
    "'', false, false, false", "'', true, false, true", "'', false, true, true",
    "'dotenv: true,', false, false, true", "'dotenv: false,', false, true, false",
        "'dotenv: false,', true, false, true"
  })
  void filesAreLoadedOnlyWhenAskedFor(String keys, boolean flag, String setting, boolean loaded) {
    project.write(".env", "A=1").tasks("t: {" + keys + " command: T}");
    new Config(project.host()).set(Setting.DOTENV, setting);

    assertThat(environment(dotenv(flag, Optional.empty())).containsKey("A")).isEqualTo(loaded);
  }

  @Test
  void theTaskTakesPrecedenceOverTheEnvironmentAndThatOverFiles() {
    project
        .write(".env", "FILE=file\nINHERITED=file\nFLAG=file\nOWN=file")
        .env("INHERITED", "outer")
        .tasks("t: {dotenv: true, env: {OWN: task}, command: T}");
    PlanOptions options =
        PlanOptions.DEFAULT.withEnvironment(
            List.of(
                EnvVar.implicit("FLAG", "flag", "test"), EnvVar.implicit("OWN", "flag", "test")));

    assertThat(environment(options))
        .contains(entry("FILE", "file"), entry("FLAG", "flag"), entry("OWN", "task"))
        .doesNotContainKey("INHERITED");
  }

  @Test
  void valuesFromFilesAreSecretAndMarkedForANestedJog() {
    project
        .write(".env", "\nA=1")
        .env(EnvFiles.FROM_FILES_VARIABLE, "outer")
        .tasks("t: {dotenv: true, command: T}");

    Plan plan = project.plan("t");

    assertThat(plan.step().runs().get(0).environment())
        .contains(new EnvVar("A", "1", ".env:2", EnvVar.Kind.SECRET));
    assertThat(environmentOf(plan))
        .containsEntry(EnvFiles.FROM_FILES_VARIABLE, "outer " + EnvFiles.marker("A", "1"));
  }

  @Test
  void theModeComesFromTheFlagOrElseFromEachTask() {
    project
        .write(".env.development", "A=dev")
        .write(".env.ci", "A=ci")
        .write(".env.live", "A=live")
        .tasks(
            "a: {dotenv: true, command: A}\nt: {dotenv: true, needs: a, env: {NODE_ENV: ci}, command: T}");

    assertThat(project.plan("t").step().runs())
        .extracting(run -> EnvVar.toMap(run.environment()).get("A"))
        .containsExactly("dev", "ci");
    assertThat(environment(dotenv(false, Optional.of("live")))).containsEntry("A", "live");
    assertThat(environmentOf(project.plan(dotenv(false, Optional.of("live")), "a")))
        .containsEntry("NODE_ENV", "live");
  }

  @Test
  void namedFilesReplaceTheCascadeAndTheFlagReplacesTheKey() {
    project
        .write(".env", "CASCADE=1")
        .write("key.env", "KEY=1")
        .write("flag.json", "{\"FLAG\": \"1\"}")
        .tasks("t: {dotenv: [key.env], command: T}");

    assertThat(environment(PlanOptions.DEFAULT)).containsKey("KEY").doesNotContainKey("CASCADE");
    assertThat(environment(dotenv(false, Optional.empty(), project.path("flag.json"))))
        .containsKey("FLAG")
        .doesNotContainKeys("KEY", "CASCADE");
  }

  @Test
  void aFileAndItsWarningsAreReportedOnce() {
    project
        .write(".env", "nonsense")
        .tasks("a: {directory: sub, command: A}\nt: {needs: a, command: T}");

    Plan plan = project.plan(dotenv(true, Optional.empty()), "t");

    assertThat(plan.loadedFiles()).containsExactly(project.path(".env"));
    assertThat(plan.warnings()).hasSize(1);
  }

  @Test
  void theDotenvKeyAtTheTopAppliesToPrograms() {
    project.write(".env", "A=1").write("jog.yml", "dotenv: true\noptions: {t: T}").in("sub");

    Plan plan =
        Planner.plan(
            project.load(), new Request(Request.Program.of(List.of("ls")), PlanOptions.DEFAULT));

    assertThat(environmentOf(plan)).containsEntry("A", "1");
    assertThat(plan.step().runs().get(0).folder()).isEqualTo(project.path("sub"));
  }

  private String pathWithJogInstalled(String inheritedPath) {
    Host host =
        new Host(
            project.root(),
            Map.of("PATH", inheritedPath, "HOME", project.home().toString()),
            Os.LINUX,
            new Installation(project.path("~/jog"), "1"));
    Project loaded = ProjectLoader.load(host, LoadOptions.DEFAULT);
    Request request =
        Request.of(new Target(TestProject.task(loaded, "t"), List.of()), PlanOptions.DEFAULT);
    return environmentOf(Planner.plan(loaded, request)).getOrDefault("PATH", inheritedPath);
  }

  @Test
  void jogIsAppendedToThePathOnlyIfItIsMissing() {
    project.write("~/other/jog", "#!/bin/sh").tasks("t: T");
    String other = project.path("~/other").toString();

    assertThat(pathWithJogInstalled("/nowhere")).endsWith("/nowhere:" + project.path("~/jog/bin"));
    assertThat(pathWithJogInstalled(other)).endsWith(other);
  }

  @Test
  void aPathThatTheTaskSetsStaysAsWritten() {
    project.tasks("t: {env: {PATH: /mine}, command: T}");

    assertThat(pathWithJogInstalled("/nowhere")).isEqualTo("/mine");
  }

  @Test
  void aTaskThatKeepsCallingItselfIsStopped() {
    project.tasks("t: jog t\nother: O");
    assertThat(RecursionGuard.isNested(project.host())).isFalse();

    for (int i = 0; i < Limits.MAX_SELF_CALLS; i++) {
      project.env(
          "JOG_CALLERS", requireNonNull(environment(PlanOptions.DEFAULT).get("JOG_CALLERS")));
    }

    assertThat(RecursionGuard.isNested(project.host())).isTrue();
    assertThat(detailOf(() -> project.plan("t"))).isEqualTo(new PlanProblem.TooManySelfCalls("t"));
    assertThat(project.commands("other")).containsExactly("O");
  }
}
