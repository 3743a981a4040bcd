package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static jog.core.source.RecipeDriver.program;
import static jog.core.source.RecipeDriver.script;
import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.host.Os;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.shell.Shell;
import jog.core.source.RecipeDriver;
import jog.core.store.Config;
import jog.core.store.Setting;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpmScriptTest {
  private static final ToolBehavior WITHOUT_NPM =
      ToolBehavior.OTHER_TOOL.withPackageScripts(ToolBehavior.PackageScripts.PLAIN);
  private static final String HOOKED =
      "'postb': 'after', 'b': 'main', 'preb': 'before', 'prepreb': 'earlier'";

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private NpmScript recipe(String name, String scripts) {
    project.write("package.json", json("{'scripts': {" + scripts + "}}"));
    return new NpmScript(PackageJson.read(project.host(), project.path("package.json")), name);
  }

  private RecipeDriver driver() {
    return new RecipeDriver(project.host());
  }

  private static List<String> summaries(List<ProcessSpec> processes) {
    return processes.stream()
        .map(
            process ->
                "%s %s: %s"
                    .formatted(
                        process.role(),
                        process.label(),
                        String.join("; ", ((TaskCommand.Script) process.command()).lines())))
        .toList();
  }

  @Test
  void runsOneLevelOfHooksAndOnlyTheScriptGetsArguments() {
    NpmScript recipe = recipe("b", HOOKED);

    assertThat(summaries(driver().processes(recipe)))
        .containsExactly("HOOK preb: before", "MAIN b: main", "HOOK postb: after");
    assertThat(recipe.hookNames()).containsExactly("preb", "postb");
  }

  @Test
  void eachHookIsToldItsOwnNameAndBody() {
    assertThat(driver().processes(recipe("b", HOOKED)))
        .map(process -> EnvVar.toMap(process.environment()))
        .extracting(env -> env.get("npm_lifecycle_event"), env -> env.get("npm_lifecycle_script"))
        .containsExactly(tuple("preb", "before"), tuple("b", "main"), tuple("postb", "after"));
  }

  @Test
  void hooksCanBeTurnedOffByTheCallerOrByNpmrc() {
    NpmScript recipe = recipe("b", HOOKED);
    assertThat(summaries(driver().withoutHooks().processes(recipe)))
        .containsExactly("MAIN b: main");

    project.write(".npmrc", "ignore-scripts=true");
    assertThat(summaries(driver().processes(recipe))).containsExactly("MAIN b: main");
  }

  @Test
  void anEmptyScriptStartsNothing() {
    assertThat(summaries(driver().processes(recipe("b", "'b': '', 'postb': 'after'"))))
        .containsExactly("HOOK postb: after");
  }

  @Test
  void runsInThePackagesFolder() {
    project.in("src");

    assertThat(driver().onlyProcess(recipe("b", "'b': 'x'")).folder())
        .isEqualTo(RelativePath.of(project.root()));
  }

  @Test
  void theCallersShellTakesPrecedenceOverScriptShellAndThatOverSh() {
    NpmScript recipe = recipe("b", "'b': 'x'");
    assertThat(driver().onlyProcess(recipe).command()).isEqualTo(script("sh", "x"));

    project.write(".npmrc", "script-shell=/opt/a -b/zsh");
    assertThat(driver().onlyProcess(recipe).command())
        .isEqualTo(new TaskCommand.Script(new Shell(List.of("/opt/a -b/zsh")), List.of("x")));
    assertThat(driver().withShell("bash -e").onlyProcess(recipe).command())
        .isEqualTo(script("bash -e", "x"));
  }

  @Test
  void theDefaultRestartRunsStopAndStartWithTheirHooks() {
    NpmScript recipe =
        recipe("restart", "'prerestart': 'a', 'stop': 'b', 'prestart': 'c', 'start': 'd'");

    assertThat(summaries(driver().processes(recipe)))
        .containsExactly("HOOK prerestart: a", "HOOK stop: b", "HOOK prestart: c", "MAIN start: d");
  }

  @Test
  void theDefaultRestartNeedsAStartScriptOrServerJs() {
    NpmScript recipe = recipe("restart", "");
    assertThat(detailOf(() -> driver().processes(recipe)))
        .isEqualTo(new PackageJsonProblem.RestartWithoutStart());

    project.write("server.js", "");
    assertThat(summaries(driver().processes(recipe))).containsExactly("MAIN start: node server.js");
  }

  @Test
  void aDeclaredRestartRunsAlone() {
    assertThat(summaries(driver().processes(recipe("restart", "'restart': 'r', 'stop': 's'"))))
        .containsExactly("MAIN restart: r");
  }

  @Test
  void refusesANulCharacterAtTheScriptThatHasIt() {
    Problem problem =
        problemOf(() -> driver().processes(recipe("b", "'b': 'x',\n'preb': '\\u0000'")));

    assertThat(problem.detail()).isEqualTo(new PackageJsonProblem.NulInScript());
    assertThat(problem.location().line()).isEqualTo(2);
  }

  @Test
  void aRedirectRunsItsTargetWithHooksAndPassesTheModeOn() {
    NpmScript recipe =
        recipe(
            "b",
            """
            'b': 'NODE_ENV=qa by-node-env', 'preb:qa': 'before',
            'b:qa': 'by-node-env', 'b:qa:qa': 'main'
            """);

    List<ProcessSpec> processes = driver().processes(recipe);

    assertThat(summaries(processes)).containsExactly("HOOK preb:qa: before", "MAIN b:qa:qa: main");
    assertThat(processes)
        .map(process -> EnvVar.toMap(process.environment()).get("NODE_ENV"))
        .containsExactly("qa", "qa");
  }

  @Test
  void followsRedirectsOnlyUpToTheLimit() {
    String last = "b" + ":nix".repeat(Limits.MAX_INCLUDE_DEPTH + 1);
    StringBuilder scripts = new StringBuilder("'" + last + "': 'main'");
    for (String name = "b"; !name.equals(last); name += ":nix") {
      scripts.append(", '").append(name).append("': 'run-script-os'");
    }

    assertThat(driver().onlyProcess(recipe("b:nix", scripts.toString())).label()).isEqualTo(last);
    assertThat(detailOf(() -> driver().processes(recipe("b", scripts.toString()))))
        .isEqualTo(new PackageJsonProblem.TooManyRedirects(last));
  }

  @Test
  void crossEnvsAssignmentsBecomeVariablesOnWindows() {
    project.os(Os.WINDOWS);

    ProcessSpec process = driver().onlyProcess(recipe("b", "'b': 'cross-env A=1 tsc'"));

    assertThat(process.command()).isEqualTo(script("cmd", "tsc"));
    assertThat(EnvVar.toMap(process.environment()))
        .containsEntry("A", "1")
        .containsEntry("npm_lifecycle_script", "cross-env A=1 tsc");
  }

  @Test
  void withoutNpmEmulationHooksHaveHooksOfTheirOwn() {
    NpmScript recipe = recipe("b", HOOKED + ", 'postpostb': '', 'prepostpostb': 'skipped'");

    assertThat(summaries(driver().withBehavior(WITHOUT_NPM).processes(recipe)))
        .containsExactly(
            "HOOK prepreb: earlier", "HOOK preb: before", "MAIN b: main", "HOOK postb: after");
    assertThat(driver().withBehavior(WITHOUT_NPM).processes(recipe("b", "'b': ''"))).isEmpty();
  }

  @Test
  void withoutNpmEmulationOnlyThePackagesOwnBinFolderIsAdded() {
    ProcessSpec process =
        driver().withBehavior(WITHOUT_NPM).withoutHooks().onlyProcess(recipe("b", HOOKED));

    assertThat(EnvVar.toMap(process.environment()))
        .isEqualTo(Map.of("PATH", project.path("node_modules/.bin") + ":/usr/bin:/bin"));
  }

  @ParameterizedTest
  @CsvSource({
    "npm,  true,  npm run b --",
    "npm,  false, npm run --ignore-scripts b --",
    "pnpm, true,  pnpm run b"
  })
  void aConfiguredPackageManagerRunsTheScript(String manager, boolean hooks, String command) {
    new Config(project.host()).set(Setting.PACKAGE_MANAGER, manager);
    RecipeDriver driver = hooks ? driver() : driver().withoutHooks();

    assertThat(driver.onlyProcess(recipe("b", HOOKED)).command())
        .isEqualTo(program(command.split(" ")));
  }

  @Test
  void doesNotDelegateWhenCalledAsNpm() {
    new Config(project.host()).set(Setting.PACKAGE_MANAGER, "npm");
    project.env("JOG_NPM_COMMAND", "run");

    assertThat(driver().onlyProcess(recipe("b", "'b': 'x'")).command())
        .isEqualTo(script("sh", "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".pnp.cjs", ".pnp.js"})
  void yarnRunsAPlugAndPlayProjectUnlessANearerNpmLockFileExists(String loader) {
    project.write(loader, "").write("a/package.json", json("{'scripts': {'b': 'x'}}"));
    NpmScript recipe =
        new NpmScript(PackageJson.read(project.host(), project.path("a/package.json")), "b");
    assertThat(driver().onlyProcess(recipe).command()).isEqualTo(program("yarn", "run", "b"));

    project.write("a/package-lock.json", "{}");
    assertThat(driver().onlyProcess(recipe).command()).isEqualTo(script("sh", "x"));
  }

  @Test
  void plugAndPlayAboveTheRepositoryIsIgnored() {
    project.write("../.pnp.cjs", "");

    assertThat(driver().onlyProcess(recipe("b", "'b': 'x'")).command())
        .isEqualTo(script("sh", "x"));
  }
}
