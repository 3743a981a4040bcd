package jog.app.cli;

import static jog.app.testing.TestApp.split;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.exec.output.OutputStyle;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.source.LoadOptions;
import jog.core.source.nrun.NrunSection;
import jog.core.store.Setting;
import jog.core.task.ToolBehavior;
import jog.core.testing.Refusals;
import jog.core.testing.TestProject;
import jog.core.text.Line;
import jog.core.workflow.RunOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandParserTest {
  private static final PlanOptions PLAN = PlanOptions.DEFAULT;
  private static final RunOptions RUN = RunOptions.DEFAULT;
  private static final List<String> NONE = List.of();

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private ScopedCommand parse(String line) {
    return (ScopedCommand) CommandParser.parse(split(line), project.host(), List.of());
  }

  private static TaskPatterns patterns(String line, TaskPatterns.Order order) {
    return new TaskPatterns(split(line), order, false);
  }

  private static Command sequence(Command... commands) {
    return new SequenceCommand(List.of(commands));
  }

  static Stream<Arguments> commands() {
    MemberSelection workspace = new MemberSelection(false, NONE);
    return Stream.of(
        arguments(
            "test --watch -l",
            new RunCommand(
                split("test --watch -l"), false, PLAN, RUN, false, split("test --watch -l"))),
        arguments(
            "-q --if-present a",
            new RunCommand(
                split("a"), true, PLAN, RUN.withQuiet(true), false, split("-q --if-present a"))),
        arguments("-l", new ListCommand(NONE, false, false, split("-l"))),
        arguments("-l db -d", new ListCommand(split("db"), false, true, NONE)),
        arguments("-n -l", new ListCommand(NONE, false, true, NONE)),
        arguments("--json db -q", new ListCommand(split("db"), true, false, NONE)),
        arguments("--json", new ListCommand(NONE, true, false, NONE)),
        arguments(
            "--docs --out A.md --check db",
            new DocsCommand(split("db"), Optional.of("A.md"), true, RUN.mode(), false)),
        arguments("--check -q", new CheckCommand(true)),
        arguments("--init -n", new InitCommand(true, false)),
        arguments("--again -C . -n --set a=b", new AgainCommand(split("--dry-run --set a=b"))),
        arguments("-e ls -l", new ExecCommand(split("ls -l"), PLAN, RUN)),
        arguments("-s -e ls -l", new ExecCommand(split("ls -l"), PLAN, RUN)),
        arguments("--show-env --json a", new ShowEnvCommand(split("a"), true, PLAN)),
        arguments("--show-env -e ls", new ShowEnvCommand(NONE, false, PLAN)),
        arguments(
            "-s a b -y",
            new RunManyCommand(
                patterns("a b", TaskPatterns.Order.SERIES), PLAN, RUN.withAssumeYes(true))),
        arguments(
            "-p a -- -y",
            new RunManyCommand(patterns("a -- -y", TaskPatterns.Order.PARALLEL), PLAN, RUN)),
        arguments(
            "-er ls",
            new RunInMembersCommand(
                workspace,
                patterns("ls", TaskPatterns.Order.UNSPECIFIED),
                true,
                split("--recursive --exec ls"),
                PLAN,
                RUN)),
        arguments(
            "-w a -w b -p x",
            new RunInMembersCommand(
                new MemberSelection(false, split("a b")),
                patterns("x", TaskPatterns.Order.PARALLEL),
                false,
                split("--workspace a --workspace b --parallel x"),
                PLAN,
                RUN)),
        arguments("-i", new ReplCommand(new ReplCommand.Input.StandardInput(), PLAN, RUN, false)),
        arguments(
            "-c a -c b", new ReplCommand(new ReplCommand.Input.Text("a\nb"), PLAN, RUN, false)),
        arguments(
            "--script s.js x",
            new ReplCommand(new ReplCommand.Input.Script("s.js", split("x")), PLAN, RUN, false)),
        arguments("--completion zsh -C missing", new ShellScriptCommand(Flag.COMPLETION, "zsh")),
        arguments("-h -V -C missing", PrintCommand.of(Help.lines())),
        arguments("-V", PrintCommand.of(List.of(Line.of("jog 0")))),
        arguments("--untrust -q", sequence(new StoreCommand.SetTrust(false, true))),
        arguments("--add-project a", sequence(new StoreCommand.AddProject("a", "."))),
        arguments("--add-project a dir -q", sequence(new StoreCommand.AddProject("a", "dir"))),
        arguments(
            "--unset keymap --setting shell=a=b",
            sequence(
                new StoreCommand.ChangeSetting(Setting.SHELL, Optional.of("a=b")),
                new StoreCommand.ChangeSetting(Setting.KEYMAP, Optional.empty()))),
        arguments(
            "--delete-all -y",
            sequence(new StoreCommand.DeleteSavedScripts(Optional.empty(), true))));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void selectsTheCommand(String line, Command expected) {
    assertThat(parse(line).command()).isEqualTo(expected);
  }

  static Stream<Arguments> invalidLines() {
    return Stream.of(
        arguments("-s -p a", new CliProblem.SeriesAndParallel()),
        arguments("-q --as nps", new CliProblem.AsOrLinkNotFirst()),
        arguments("-q --link bin", new CliProblem.AsOrLinkNotFirst()),
        arguments("--color red", new CliProblem.InvalidChoice(Flag.COLOR)),
        arguments("--set =a t", new CliProblem.MalformedAnswer()),
        arguments("--setting shell", new CliProblem.MalformedSetting()),
        arguments("-j 0 t", new CliProblem.InvalidJobCount()),
        arguments("-j 9999999999 t", new CliProblem.InvalidJobCount()),
        arguments("--out a", new CliProblem.OutWithoutDocs()),
        arguments("-e", new CliProblem.ExecWithoutProgram()),
        arguments("-n --script a.js", new CliProblem.DryRunOfScript()),
        arguments("-n --trust", new CliProblem.DryRunUnsupported(Flag.TRUST)),
        arguments("--init a", new CliProblem.UnexpectedArgument("a", Flag.INIT)),
        arguments("--check a", new CliProblem.UnexpectedArgument("a", Flag.CHECK)),
        arguments("--again a", new CliProblem.UnexpectedArgument("a", Flag.AGAIN)),
        arguments("-i a", new CliProblem.UnexpectedArgument("a", Flag.REPL)),
        arguments("-c echo a", new CliProblem.UnexpectedArgument("a", Flag.COMMAND)),
        arguments("--saved a", new CliProblem.UnexpectedArgument("a", Flag.SAVED)),
        arguments("--add-project n a b", new CliProblem.UnexpectedArgument("a", Flag.ADD_PROJECT)));
  }

  @ParameterizedTest
  @MethodSource("invalidLines")
  void refusesAnInvalidLine(String line, CliProblem expected) {
    assertThat(Refusals.detailOf(() -> parse(line))).isEqualTo(expected);
  }

  @Test
  void membersWithNothingToRunAreListed() {
    ListMembersCommand list = (ListMembersCommand) parse("--all-projects --json db").command();
    assertThat(list.selection()).isEqualTo(new MemberSelection(true, NONE));
    assertThat(list.json()).isTrue();
    assertThat(list.inSingleMember().get())
        .isEqualTo(new ListCommand(split("db"), true, false, NONE));
  }

  @Test
  void anInvalidOutputStyleIsRefusedEvenForAListing() {
    assertThat(Refusals.detailOf(() -> parse("-l --output x")).cause())
        .isEqualTo("`--output` takes prefix, group, raw or panes");
  }

  @Test
  void flagsBecomeOptions() {
    MenuCommand menu =
        (MenuCommand)
            parse(
                    "--set a=b=c --set d= --shell zsh --no-hooks --ignore-errors -kj4 --dotenv --mode qa"
                        + " --env-file x -y --time --watch --output group")
                .command();
    assertThat(menu.planOptions().get())
        .isEqualTo(
            new PlanOptions(
                Map.of("a", "b=c", "d", ""),
                false,
                Optional.of("zsh"),
                false,
                true,
                List.of(),
                new PlanOptions.Concurrency(4, true),
                new DotenvOptions(true, Optional.of("qa"), List.of(project.path("x")), Map.of())));
    assertThat(menu.runOptions())
        .isEqualTo(
            new RunOptions(
                new PlanDraft.Mode(false, true),
                false,
                true,
                true,
                Optional.of(OutputStyle.GROUP),
                false));
    assertMenu("--shell=", RUN, false);
  }

  @Test
  void pathsAreResolvedAfterEveryChangeOfFolder() {
    project.write("a/b/x.yml", "");
    ProjectLocator locator = parse("-f x.yml -C a -C b --hide p,q --hide r").locator();
    assertThat(locator.host().directory()).isEqualTo(project.path("a/b"));
    assertThat(locator.allowsFallback()).isFalse();
    assertThat(locator.options())
        .isEqualTo(
            new LoadOptions(
                Optional.of(project.path("a/b/x.yml")),
                Optional.empty(),
                split("p q r"),
                ToolBehavior.JOG,
                false,
                NrunSection.ALL));
  }

  @ParameterizedTest
  @CsvSource({
    "--from nps a, true",
    "a, false",
    "--from nps, false",
    "--from nps -l a, false",
    "--from nps --json a, false",
    "--from nps -n a, false",
    "--from nps --docs a, false",
    "--from nps --show-env a, false",
    "--from nps -e a, false"
  })
  void onlyARunFromANamedSourceMayEvaluateIt(String line, boolean running) {
    assertThat(parse(line).locator().options().isForRun()).isEqualTo(running);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--docs", "--init", "--from npm"})
  void personalNrunSettingsDoNotApply(String line) {
    assertThat(parse(line).locator().options().nrunSections()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--time a, true",
    "--watch a, true",
    "-i, true",
    "-c a, true",
    "--script a, true",
    "a --time, false",
    "--time -h, false"
  })
  void someFlagsAlwaysNeedTheSupervisor(String line, boolean expected) {
    assertThat(parse(line).needsSupervisor()).isEqualTo(expected);
  }

  @Test
  void noNameIsTheMenu() {
    assertMenu("", RUN, false);
    assertMenu("-dn", RUN.withDryRun(true), true);
  }

  private void assertMenu(String line, RunOptions runOptions, boolean showsCommands) {
    MenuCommand menu = (MenuCommand) parse(line).command();
    assertThat(menu.planOptions().get()).isEqualTo(PLAN);
    assertThat(menu.runOptions()).isEqualTo(runOptions);
    assertThat(menu.showsCommands()).isEqualTo(showsCommands);
  }
}
