package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.testing.TestApp.Result;
import jog.core.plan.Request;
import jog.core.source.nps.NpsReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpsDialectTest extends DialectTestBase {
  private static final String FILE = "package-scripts.yml";
  private static final String HEADING = "Available scripts (camel or kebab case accepted)\n\n";

  private void addScripts() {
    project.write(
        FILE,
        """
        scripts:
          default: echo d
          lintAll: echo all
          lint: echo lint
          build:
            default: echo build
            prod: {script: echo prod, description: For real}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nps                   | echo d
      nps lint              | echo lint
      nps lint-all          | echo all
      nps li                | echo all
      nps bu bu.p           | echo build;echo prod
      nps build:prod        | echo prod
      nps build.default     | echo build
      nps prod -p build     | echo prod
      nps lint,build -- -x  | echo lint -x;echo build -x
      p-s lint --fix build  | echo lint --fix build
      package-scripts       | echo d
      p-s -p lint,build x   | echo lint x;echo build x
      """)
  void findsScriptsAsNpsDoes(String line, String expected) {
    addScripts();
    assertThat(commands(line)).containsExactly(expected.split(";"));
  }

  @Test
  void onlyPsRunsInParallel() {
    addScripts();
    assertThat(((Request.MultipleTasks) request("p-s -p lint,build").request().work()).parallel())
        .isTrue();
    assertThat(((Request.MultipleTasks) request("nps lint,build").request().work()).parallel())
        .isFalse();
  }

  @Test
  void aQuotedCallHasArgumentsThatAShellExpands() {
    addScripts();
    project.env("V", "value");
    assertThat(commands(parse(List.of("nps", "lint --fix", "build $V"), project.host())))
        .containsExactly("echo lint --fix", "echo build value");
  }

  @Test
  void refusesAMissingOrUnknownName() {
    addScripts();
    assertRefused("nps ,", "no script is named", "");
    assertThat(run("nps build.nope").err()).startsWith("jog: error: there is no task `build.nope`");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', false",
    "-s, '', true",
    "--no-scripts, '', true",
    "-l warn, '', true",
    "'', error, true",
    "-l info, error, false"
  })
  void theLogLevelDecidesWhetherScriptsAreAnnounced(String flags, String logLevel, boolean quiet) {
    addScripts();
    project.env("LOG_LEVEL", logLevel);
    assertThat(request("nps " + flags).options().quiet()).isEqualTo(quiet);
  }

  @Test
  void takesAConfigFileAndAModuleToRequire() {
    addScripts();
    project.write("other.yml", "scripts: {default: echo other}");
    assertThat(commands("nps -c other.yml")).containsExactly("echo other");
    assertThat(request("nps -r ./setup.js").project().host().env(NpsReader.REQUIRE_VARIABLE))
        .isEqualTo(project.path("setup.js").toString());
    assertThat(request("nps -r esm").project().host().env(NpsReader.REQUIRE_VARIABLE))
        .isEqualTo("esm");
  }

  @Test
  void helpHasThreeStyles() {
    project.write(FILE, "scripts: {a: {b: {script: echo b, description: Bee}}}");
    Result basic = Result.printed(HEADING + "a.b - Bee\n");
    assertThat(run("nps help -y basic")).isEqualTo(basic);
    assertThat(app.run(List.of("--as", "p-s", "help", "--help-style basic"))).isEqualTo(basic);
    assertThat(run("nps -h -y scripts"))
        .isEqualTo(Result.printed(HEADING + "a.b - Bee - echo b\n"));
    assertThat(run("nps").out())
        .startsWith("Usage: nps ")
        .endsWith(HEADING + "a.b - Bee - echo b\n");
    assertThat(run("nps help a.b")).isEqualTo(Result.printed("a.b - Bee - echo b\n"));
  }

  @Test
  void aScriptCalledHelpTakesPrecedence() {
    project.write(FILE, "scripts: {help: echo own}");
    assertThat(commands("nps help")).containsExactly("echo own");
  }

  @Test
  void completionIsForTheNameInUse() {
    assertThat(run("p-s completion").out()).endsWith("\ncomplete -F _jog_nps p-s\n");
  }

  @Test
  void initMovesAllButTheLifecycleScripts() {
    scripts(
        "'start': 's', 'prepare': 'p', 'pretest': 'a', 'test': 'npm run test:e2e', 'posttest': 'z', 'test:e2e': 'e', '1:x': 'n'");
    assertThat(run("nps init --type yml"))
        .isEqualTo(Result.noticed(0, "Moved the scripts to package-scripts.yml\n"));
    assertThat(project.read(FILE))
        .isEqualTo(
            """
        scripts:
          default: "s"
          pretest: "a"
          test:
            default: "nps pretest && nps test:e2e && nps posttest"
            e2e: "e"
          posttest: "z"
          "1":
            x: "n"
        """);
    assertThat(project.read("package.json"))
        .isEqualToIgnoringWhitespace(
            "{\"scripts\": {\"start\": \"nps\", \"prepare\": \"p\", \"test\": \"nps test\"}}");
  }

  @Test
  void initWritesJavaScriptByDefaultAndNeverOverwrites() {
    scripts("'a': 'x'");
    assertRefused("nps init --type json", "`--type` takes js or yml", "");
    run("nps init");
    assertThat(project.read("package-scripts.js"))
        .isEqualToIgnoringWhitespace("module.exports = {\"scripts\": {\"a\": \"x\"}};");
    assertRefused(
        "nps init", "package-scripts.js: this file is there already", "jog never overwrites it.");
  }
}
