package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.PrintCommand;
import jog.app.flags.FlagParser;
import jog.app.testing.TestApp;
import jog.app.testing.TestApp.Result;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.source.nrun.NrunSection;
import jog.core.testing.TestConsole;
import jog.core.text.Line;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NrunDialectTest extends DialectTestBase {
  private static final String FILE = "~/.nrun.json";

  @BeforeEach
  void addFiles() {
    scripts("'a': 'echo a', 'test': 'echo own', 'o': 'echo plain'");
    project
        .write("~/other/package.json", "{\"scripts\": {\"a\": \"echo other\"}}")
        .write(
            FILE,
            """
            {"path": {"*": {"s": "a"}}, "env": {"*": {"a": "V=v"}},
             "package.json": {"*": {"scripts": {"o": "echo overridden"}}},
             "alias": {"fail": "false", "greet": "echo hi"}, "xauthtokens": {"0": "tok"},
             "personalflags": {"morning": ["echo up"], "not a flag": []},
             "projects": {"other": "~/other", "p": "ROOT"},
             "scripts": {"w": ["echo 1", "echo 2"], "v": ["echo 3"]}}
            """
                .replace("ROOT", project.root().toString()))
        .env("SHELL", "sh")
        .in("sub");
  }

  @ParameterizedTest
  @CsvSource({
    "-l -h, HELP",
    "-e -ep x, EXEC_IN_ALL_PROJECTS",
    "-l x, LIST_PACKAGE_SCRIPTS",
    "'', LIST_PACKAGE_SCRIPTS",
    "x -l, RUN_PACKAGE_SCRIPT"
  })
  void oneModeIsSelected(String line, NrunMode expected) {
    assertThat(
            NrunMode.of(new FlagParser("nrun", "-l", "-h", "-e", "-ep").parse(TestApp.split(line))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path", "pa", "pr", "e", "ep", "x", "xm", "xp", "xs", "xa", "xr", "w", "wt", "a", "s"
      })
  void someModesNeedAnArgument(String flag) {
    assertRefused("nrun --" + flag, "-" + flag + " needs a word after it", "");
  }

  @Test
  void runsAPackageScriptWithTheUsersSettings() {
    assertThat(commands("nrun s -x")).containsExactly("echo a -x");
    assertThat(environment("nrun -xat 0 a"))
        .containsEntry("V", "v")
        .containsEntry("X_AUTH_TOKEN", "tok");
    assertThat(commands("nrun o")).containsExactly("echo overridden");
    assertThat(request("nrun a").request().options().shell()).contains("sh");
  }

  @ParameterizedTest
  @CsvSource({"-D, PATH PACKAGE_JSON", "-ndv, PACKAGE_JSON", "-npo, PATH ENV", "-no, ''"})
  void flagsTurnSectionsOff(String flag, String remaining) {
    assertThat(request("nrun " + flag + " a").project().loadOptions().nrunSections())
        .map(NrunSection::name)
        .containsExactlyInAnyOrderElementsOf(TestApp.split(remaining));
  }

  @Test
  void theProjectComesFromAFlagOrAVariable() {
    project.env("NRUNPROJECT", "other");
    assertThat(commands("nrun a")).containsExactly("echo other");
    assertThat(commands("nrun -p p a")).containsExactly("echo a");
  }

  @Test
  void npmsCommandsGoToNpmUnlessAScriptHasTheName() {
    project.write("bin/npm", "#!").env("PATH", project.path("bin").toString());
    assertThat(commands("nrun test")).containsExactly("echo own");
    project.in("~/empty");
    assertThat(commands("nrun whoami -g")).containsExactly(project.path("bin/npm") + " whoami -g");
    assertRefused("nrun a", "there is no package.json here or above", "");
  }

  @Test
  void describesThePackage() {
    assertThat(run("nrun"))
        .isEqualTo(
            Result.printed(
                "The following scripts are available\n - a\n - o\n - s\n - test\n - s: a\n - a: V=v\n"));
    assertThat(run("nrun -s s test")).isEqualTo(Result.printed("a -> echo a\ntest -> echo own\n"));
    assertThat(run("nrun -V -xat literal"))
        .isEqualTo(Result.printed(" - a: V=v\n - X_AUTH_TOKEN: literal\n"));
    assertThat(run("nrun -i"))
        .isEqualTo(Result.printed("Current project path is " + project.root() + "\n"));
    project.write("node_modules/m/package.json", "{\"name\": \"m\", \"license\": \"MIT\"}");
    assertThat(run("nrun -L names")).isEqualTo(Result.printed("MIT\n"));
  }

  @Test
  void listsTheInstalledShells() {
    project.write("bin/zsh", "#!").env("PATH", project.path("bin").toString());
    assertThat(run("nrun -d")).isEqualTo(Result.printed(project.path("bin/zsh") + "\n"));
  }

  private List<Path> folders(String line) {
    return runs(parse(line)).stream().map(Step.Run::folder).toList();
  }

  @Test
  void programsAndUserScriptsRunInThePackageOrInEveryProject() {
    assertThat(commands("nrun -e ls -l")).containsExactly("ls -l");
    assertThat(folders("nrun -e ls")).containsExactly(project.root());
    assertThat(folders("nrun -x w")).containsExactly(project.root());
    assertThat(environment("nrun -x w one")).containsEntry("NRUN_ARG_0", "one");
    assertThat(folders("nrun -ep ls")).containsExactly(project.path("~/other"), project.root());
    assertThat(folders("nrun -xp w")).containsExactly(project.path("~/other"), project.root());
    assertThat(request("nrun -xp w").request().options().concurrency())
        .isEqualTo(new PlanOptions.Concurrency(1, true));
    assertThat(folders("nrun -xm w v")).containsExactly(project.path("sub"), project.path("sub"));
    assertThat(((Request.MultipleTasks) request("nrun -xm w v").request().work()).parallel())
        .isTrue();
    project.in("~/empty");
    assertThat(folders("nrun -e ls")).containsExactly(project.path("~/empty"));
  }

  @Test
  void aliasesAndPersonalFlagsRunEveryLine() {
    assertThat(request("nrun -a fail greet").request().work())
        .isEqualTo(
            Request.Program.of(
                List.of(
                    "sh",
                    "-c",
                    "status=0\nsh -c false || status=$?\nsh -c 'echo hi' || status=$?\nexit $status")));
    assertThat(folders("nrun -a greet")).containsExactly(project.root());
    assertThat(run("nrun -morning").script()).contains("echo up");
    assertThat(folders("nrun -morning")).containsExactly(project.path("sub"));
    assertRefused("nrun -a gret", "there is no alias `gret`", "Did you mean `greet`?");
  }

  private static Command printing(String... lines) {
    return PrintCommand.of(Stream.of(lines).map(Line::of).toList());
  }

  @Test
  void listingsOfTheFileArePrintCommands() {
    assertThat(parse("nrun -pl"))
        .isEqualTo(
            printing(
                "The following 2 projects are registered",
                "other : " + project.path("~/other"),
                "p     : " + project.root()));
    assertThat(parse("nrun -path other")).isEqualTo(printing(project.path("~/other").toString()));
    assertThat(parse("nrun -xl")).isEqualTo(printing("v", "  echo 3", "w", "  echo 1", "  echo 2"));
    assertThat(parse("nrun -xs v")).isEqualTo(printing("v", "  echo 3"));
    assertRefused("nrun -xs ww", "~/.nrun.json has no `ww`", "Did you mean `w`?");
  }

  @Test
  void editsPreserveTheRestOfTheFileAndLeaveABackup() {
    String original = "{\"unknown\": [1], \"scripts\": {\"a\": [\"one\"], \"b\": [], \"c\": []}}";
    project.write(FILE, original);
    assertThat(run("nrun -xa a echo two")).isEqualTo(Result.printed(""));
    assertThat(project.read(FILE + ".bak")).isEqualTo(original);
    for (String line : List.of("-xr b c", "-pa here", "-pa up ..", "-pa gone", "-pr gone")) {
      assertThat(run("nrun " + line)).isEqualTo(Result.printed(""));
    }
    assertThat(project.read(FILE))
        .isEqualToIgnoringWhitespace(
            "{\"unknown\": [1], \"scripts\": {\"a\": [\"one\", \"echo two\"]}, \"projects\": {\"here\": \"%s\", \"up\": \"%s\"}}"
                .formatted(project.path("sub"), project.root()));
    assertRefused("nrun -pr nothing", "~/.nrun.json has no `nothing`", "");
  }

  @Test
  void anEditCreatesAMissingFileButNeverReplacesAnInvalidOne() throws IOException {
    project.write(FILE, "[]");
    assertThat(run("nrun -xa a b").err()).contains("the top level is not an object");
    assertThat(project.read(FILE)).isEqualTo("[]");
    Files.delete(project.path(FILE));
    run("nrun -xa a b");
    assertThat(project.read(FILE)).isEqualToIgnoringWhitespace("{\"scripts\": {\"a\": [\"b\"]}}");
  }

  @Test
  void timingNeedsTheSupervisor() {
    assertThat(((NrunTimedCommand) parse("nrun -sleep 250 a")).delayMillis()).isEqualTo(250);
    assertThat(run("nrun -T a").outcome()).isEqualTo(new Outcome.NeedsSupervisor(Optional.empty()));
    app.withoutLauncher();
    assertThat(run("nrun -T -v").out()).startsWith("0\n\nTime elapsed: ");
    assertThat(run("nrun -sleep soon -v")).isEqualTo(Result.printed("0\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "20, 20000 microseconds",
    "21, 21ms",
    "1999, 1999ms",
    "2001, 2.001sec",
    "6120, 6.12sec",
    "11300, 11.3sec",
    "3725000, 62min 5sec"
  })
  void longerTimesHaveFewerDigits(long millis, String expected) {
    assertThat(NrunTimedCommand.format(Duration.ofMillis(millis))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-jwt t, decode -- t",
    "-jwt-sign s, sign -- s",
    "-jwt-sign s a.json b, sign -- s @a.json",
    "-jwt-verify t s, verify -- t s",
    "-jwt-validate t s, verify -- t s"
  })
  void jwtFlagsBecomeTheToolsArguments(String line, String expected) {
    assertThat(((NrunToolCommand.JwtCall) parse("nrun " + line)).arguments())
        .isEqualTo(TestApp.split(expected));
  }

  @Test
  void aSignedTokenVerifies() {
    app.input("{\"a\": 1}");
    String token = run("nrun -jwt-sign secret").out().strip();
    assertThat(run("nrun -jwt-verify " + token + " secret"))
        .isEqualTo(Result.printed("Valid JWT token\n"));
    assertThat(run("nrun -jwt-verify " + token + " wrong").outcome())
        .isEqualTo(new Outcome.Exited(1));
  }

  private String httpArguments(String line, TestConsole console) {
    return String.join(
        " ", ((NrunToolCommand.HttpCall) parse("nrun " + line)).arguments(console.console()));
  }

  @Test
  void webFlagsBecomeTheToolsArguments() {
    assertThat(httpArguments("-w -wm PUT -wf hex -xat 0 -wh url", TestConsole.terminal()))
        .isEqualTo("--sorted --method PUT --format hex --token 0 --headers url");
    assertThat(httpArguments("-w url", TestConsole.piped())).isEqualTo("--sorted --data @- url");
    assertThat(httpArguments("-wt name", TestConsole.piped()))
        .isEqualTo("--sorted --template name");
    assertThat(run("nrun -wt name").err()).contains("has no template `name`");
  }
}
