package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.data.JsonWriter;
import jog.core.source.RecipeDriver;
import jog.core.store.Config;
import jog.core.store.Setting;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scripts jog runs itself for each package manager, and how it passes on the others. */
class ScriptRulesTest {
  private static final String BERRY = "yarn@4.0.0";

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    project.env("PATH", project.path("bin").toString()).env("SET", "a b");
    project.write(".yarnrc.yml", "nodeLinker: node-modules");
    install("node", "sh", "tool", "npm", "pnpm", "yarn", "bun");
  }

  private void install(String... programs) {
    Stream.of(programs).forEach(program -> project.write("bin/" + program, "#!"));
  }

  private void uninstall(String program) {
    assertThat(project.path("bin/" + program).toFile().delete()).isTrue();
  }

  private NpmScript script(String manager, String body) {
    Map<String, Object> json =
        Map.of(
            "packageManager", manager,
            "devDependencies", Map.of("@scope/direct", "1"),
            "scripts", Map.of("prea", "tool before", "a", body));
    project.write("package.json", JsonWriter.compact(json));
    return new NpmScript(PackageJson.read(project.host(), project.path("package.json")), "a");
  }

  private RecipeDriver driver() {
    return new RecipeDriver(project.host());
  }

  /** The labels of the processes, or the reason why the package manager runs the script. */
  private String outcome(String manager, String body) {
    return driver().processes(script(manager, body)).stream()
        .map(process -> process.delegation().map(Delegation::reason).orElse(process.label()))
        .collect(Collectors.joining(" "));
  }

  private Map<String, String> environment(String manager) {
    List<ProcessSpec> processes = driver().processes(script(manager, "tool"));
    return EnvVar.toMap(processes.get(processes.size() - 1).environment());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          npm@11.0.0  | .npmrc              | ignore-scripts=1              | a
          npm@11.0.0  | .npmrc              | ignore-scripts=               | a
          npm@11.0.0  | .npmrc              | ignore-scripts=0              | prea a
          npm@11.0.0  | etc/npmrc           | ignore-scripts=true           | a
          npm@11.0.0  | .npmrc              | workspace=web                 | .npmrc selects workspaces
          pnpm@10.0.0 | .npmrc              | ignore-scripts=true           | prea a
          pnpm@10.0.0 | ~/.config/pnpm/rc   | enable-pre-post-scripts=false | a
          pnpm@8.0.0  | .npmrc              |                               | a
          pnpm@8.0.0  | .npmrc              | enable-pre-post-scripts=true  | prea a
          pnpm@9.0.0  | pnpm-workspace.yaml | enablePrePostScripts: false   | prea a
          pnpm@10.0.0 | pnpm-workspace.yaml | enablePrePostScripts: false   | a
          pnpm@10.0.0 | pnpm-workspace.yaml | enablePrePostScripts: False   | a
          pnpm@10.0.0 | pnpm-workspace.yaml | shellEmulator: true           | prea a
          pnpm@10.0.0 | pnpm-workspace.yaml | useNodeVersion: 22.0.0        | the setting use-node-version is on
          pnpm@10.0.0 | pnpm-workspace.yaml | syncInjectedDepsAfterScripts: [a] | it syncs injected dependencies after this script
          pnpm@10.0.0 | pnpm-workspace.yaml | a: [                          | jog cannot read pnpm-workspace.yaml
          pnpm@10.0.0 | .pnp.cjs            |                               | the project uses Plug'n'Play
          pnpm@11.0.0 | .npmrc              |                               | it checks the dependencies, which may be out of date
          pnpm@11.0.0 | pnpm-workspace.yaml | verifyDepsBeforeRun: false    | prea a
          yarn@1.22.0 | .npmrc              | ignore-scripts=true           | prea a
          yarn@1.22.0 | .yarnrc             | --install.modules-folder x    | prea a
          yarn@1.22.0 | .yarnrc             | --modules-folder x            | .yarnrc adds --modules-folder
          yarn@4.0.0  | .npmrc              | script-shell=zsh              | a
          yarn@4.0.0  | .env.yarn           | A=1                           | it loads environment files
          yarn@4.0.0  | .yarnrc.yml         | nodeLinker: pnpm              | nodeLinker is not node-modules
          yarn@4.0.0  | ~/.yarnrc.yml       | plugins: [./mine.js]          | a plugin can change how scripts run
          bun@1.2.0   | .npmrc              | ignore-scripts=true           | prea a
          bun@1.2.0   | bunfig.toml         | run.bun = true # always       | bunfig.toml has it stand in for Node.js
          bun@1.2.0   | bunfig.toml         | run = { shell = "bun" }       | the script is for bun's own shell
          bun@1.2.0   | bunfig.toml         | test.bun = true               | prea a
          """)
  void settingsDecideHooksAndDelegation(String manager, String file, String text, String expected) {
    project.write(file, Objects.requireNonNullElse(text, ""));

    assertThat(outcome(manager, "tool")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A=1 tool 'src/**' \"b c\" --d=e,f && cd sub && tool || exit 1",
        "tool \"$SET\" $npm_lifecycle_event > out 2>&1 | tool; echo done",
        "run other",
        "cross-env A=1 tool"
      })
  void shRunsWhatYarnsShellReadsAlike(String body) {
    assertThat(outcome(BERRY, body)).isEqualTo("a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tool src/**/*.js",
        "tool {a,b}",
        "tool \"$@\" last",
        "tool $UNSET/x",
        "tool `tool`",
        "tool \"a\\nb\"",
        "tool ~/x",
        "tool *.@(js|ts)",
        "A=1; tool",
        "tool &> out",
        "tool # comment"
      })
  void onlyYarnRunsWhatItsShellReadsDifferently(String body) {
    uninstall("yarn");

    assertThat(outcome(BERRY, body)).startsWith("its own shell reads ");
  }

  @ParameterizedTest
  @CsvSource({
    "yarn@4.0.0,  tool *.js",
    "yarn@4.0.0,  tool $SET $(tool) ${UNSET:-x}",
    "yarn@4.0.0,  (cd sub && tool)",
    "yarn@4.0.0,  not-installed",
    "bun@1.2.0,   npm run b",
    "pnpm@11.0.0, tool",
    "yarn@1.22.0, tool $npm_package_readmeFilename",
    "npm@11.0.0,  tool $npm_config_cache"
  })
  void aScriptThatRarelyDiffersRunsWithoutItsManager(String manager, String body) {
    assertThat(driver().onlyProcess(script(manager, body)).delegation()).isPresent();

    uninstall(manager.substring(0, manager.indexOf('@')));
    assertThat(outcome(manager, body)).isIn("a", "prea a");
  }

  @Test
  void yarnOffersOnlyTheProgramsOfDirectDependencies() throws IOException {
    Files.createDirectories(project.path("node_modules/.bin"));
    for (String name : List.of("@scope/direct", "hoisted")) {
      project.write("node_modules/" + name + "/bin/cli.js", "#!");
      Files.createSymbolicLink(
          project.path("node_modules/.bin").resolve(Path.of(name).getFileName()),
          project.path("node_modules/" + name + "/bin/cli.js"));
    }

    assertThat(outcome(BERRY, "direct")).isEqualTo("a");
    assertThat(outcome(BERRY, "hoisted")).contains("another `hoisted`");
  }

  @Test
  void theProjectsCopyOfYarnServesWhereNoneIsInstalled() {
    uninstall("yarn");
    project.write(".yarnrc.yml", "yarnPath: tools/yarn.cjs").write("tools/yarn.cjs", "");

    assertThat(driver().onlyProcess(script(BERRY, "tool")).command())
        .isEqualTo(
            RecipeDriver.program("node", project.path("tools/yarn.cjs").toString(), "run", "a"));
  }

  @Test
  void pnpmLeavesAHookToTheScriptThatNamesIt() {
    assertThat(outcome("pnpm@10.0.0", "pnpm prea && tool")).isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource({
    "3600000, prea a",
    "-3600000, 'it checks the dependencies, which may be out of date'"
  })
  void pnpmIsNeededOnlyIfAManifestChangedSinceItsLastCheck(long offset, String expected) {
    project.write(
        "node_modules/.pnpm-workspace-state-v1.json",
        json("{'lastValidatedTimestamp': " + (System.currentTimeMillis() + offset) + "}"));

    assertThat(outcome("pnpm@11.0.0", "tool")).isEqualTo(expected);
  }

  @Test
  void pnpm11TakesItsOwnVariablesAndNoNpmrc() {
    project.env("pnpm_config_verify_deps_before_run", "false").write(".npmrc", "node-options=--a");
    assertThat(environment("pnpm@11.0.0"))
        .doesNotContainKeys("NODE_OPTIONS", "npm_config_node_options");

    project.env("pnpm_config_node_options", "--b");
    assertThat(environment("pnpm@11.0.0")).containsEntry("NODE_OPTIONS", "--b");
  }

  @Test
  void yarnsVariablesOutrankItsFiles() {
    project.write(".yarnrc", "registry \"from-file\"");
    assertThat(environment("yarn@1.22.0")).containsEntry("npm_config_registry", "from-file");

    project.env("YARN_REGISTRY", "from-variable");
    assertThat(environment("yarn@1.22.0")).containsEntry("npm_config_registry", "from-variable");
  }

  @Test
  void npmReadsListsPathsAndEscapes() {
    project.write(".npmrc", "omit[]=dev\nomit[]=peer\ncache=~/x\nkept=\\${HOME}");

    assertThat(environment("npm@11.0.0"))
        .containsEntry("NODE_ENV", "production")
        .containsEntry("npm_config_omit", "dev\n\npeer")
        .containsEntry("npm_config_cache", project.path("~/x").toString())
        .containsEntry("npm_config_kept", "${HOME}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pnpm@10.0.0", "yarn@1.22.0"})
  void noCredentialReachesAPlan(String manager) {
    project.write(".npmrc", "//host/:_authToken=secret\n_auth=secret\nhost/:_password=secret");

    assertThat(environment(manager).values()).noneMatch(value -> value.contains("secret"));
  }

  @ParameterizedTest
  @CsvSource({
    "pnpm, -- x, pnpm run a",
    "yarn, x,    yarn run a",
    "yarn, x --, yarn run a --",
    "bun,  x,    bun run a --"
  })
  void aSeparatorGoesBeforeTheArgumentsWhereOneWouldBeDropped(
      String manager, String arguments, String command) {
    new Config(project.host()).set(Setting.PACKAGE_MANAGER, manager);

    ProcessSpec process =
        driver().withArguments(arguments.split(" ")).onlyProcess(script("npm@11.0.0", "tool"));

    assertThat(process.command()).isEqualTo(RecipeDriver.program(command.split(" ")));
    assertThat(process.delegation().orElseThrow().body()).containsExactly("tool before", "tool");
  }

  @Test
  void refusesToDropNoHooksInSilence() {
    project.write("bunfig.toml", "[run]\nbun = true");

    assertThat(
            detailOf(() -> driver().withoutHooks().processes(script("bun@1.2.0", "tool"))).cause())
        .startsWith("bun has to run the script")
        .endsWith("would ignore --no-hooks");
  }

  @Test
  void neverPassesAScriptToALinkToJog() throws IOException {
    uninstall("pnpm");
    install("jog");
    Files.createSymbolicLink(project.path("bin/pnpm"), project.path("bin/jog"));
    project.write(".npmrc", "bail=false");

    assertThat(detailOf(() -> driver().processes(script("pnpm@10.0.0", "tool"))).cause())
        .isEqualTo("the script needs the real pnpm (the setting bail is off)");
  }

  @Test
  void calledAsNpmItFollowsNpmInAnyProject() {
    project.env("JOG_NPM_COMMAND", "run");

    assertThat(outcome(BERRY, "tool {a,b}")).isEqualTo("prea a");
  }

  @ParameterizedTest
  @CsvSource({
    "pnpm@10.0.0, npm_package_bin_x, true",
    "pnpm@10.0.0, npm_other, true",
    "pnpm@10.0.0, npm_config__auth, true",
    "pnpm@10.0.0, npm_config_port, false",
    "pnpm@10.0.0, npm_command, false",
    "pnpm@11.0.0, npm_package_bin_x, true",
    "pnpm@11.0.0, PNPM_CONFIG__AUTH, true",
    "pnpm@11.0.0, npm_other, false"
  })
  void pnpmRunsTheScriptIfItWouldRemoveACallersVariable(
      String manager, String name, boolean isRemoved) {
    project.env("pnpm_config_verify_deps_before_run", "false");
    project.env("npm_lifecycle_event", "outer").env(name, "1");

    assertThat(outcome(manager, "tool"))
        .isEqualTo(isRemoved ? "it removes the inherited variable " + name : "prea a");
  }
}
