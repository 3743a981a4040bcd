package jog.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StoreProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new StoreProblem.NoHomeForStore(),
            "there is no home to keep this in",
            "Set HOME or JOG_HOME."),
        arguments(
            new StoreProblem.MissingFormatVersion(),
            "this file of jog's is damaged: it has no `\"version\": 1`",
            "Mend it, or remove it to start afresh."),
        arguments(
            new StoreProblem.NewerFormat("2"),
            "a newer jog wrote this file (format 2, not 1)",
            "Upgrade jog."),
        arguments(
            new StoreProblem.UnknownSetting("x", List.of("shell", "keymap")),
            "there is no setting `x`",
            "The settings are shell, keymap."),
        arguments(
            new StoreProblem.UnknownSetting("shel", List.of("shell")),
            "there is no setting `shel`",
            "Did you mean `shell`?"),
        arguments(
            new StoreProblem.InvalidSettingValue(Setting.KEYMAP, "x"),
            "`keymap` cannot be `x`",
            "It takes emacs, vi."),
        arguments(
            new StoreProblem.InvalidSettingValue(Setting.SHELL, ""),
            "`shell` cannot be ``",
            "To clear it, use --unset."),
        arguments(
            new StoreProblem.UnknownProject("x", List.of()),
            "there is no project `x`",
            "Register it with `jog --add-project NAME DIR`."),
        arguments(
            new StoreProblem.UnknownProject("wbe", List.of("web")),
            "there is no project `wbe`",
            "Did you mean `web`?"),
        arguments(
            new StoreProblem.UnknownProjectToRemove("x", List.of("web")),
            "there is no project `x`",
            ""),
        arguments(
            new StoreProblem.ProjectFolderGone("x", Path.of("/a")),
            "the folder of the project `x` is gone: /a",
            "Give its new place with --add-project, or use --remove-project."),
        arguments(
            new StoreProblem.InvalidProjectName("@x"),
            "`@x` cannot name a project",
            "Use one word, with no `/`, that starts with neither `@` nor `-`."),
        arguments(
            new StoreProblem.DefinedInLegacyConfig("x"),
            "`x` comes from ~/.nrg.json or ~/.nrun.json",
            "Remove it there."),
        arguments(
            new StoreProblem.UnknownSavedScript("x", List.of()),
            "there is no saved script `x`",
            "`jog --saved` shows them."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void statesTheCauseAndTheFix(StoreProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
