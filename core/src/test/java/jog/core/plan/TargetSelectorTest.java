package jog.core.plan;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetSelectorTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private void writeScripts() {
    project
        .write(
            "package.json",
            """
        {"workspaces": ["packages/*"], "scripts": {"lint": "L", "build:js": "J", "build:css": "C",
          "build:css:min": "M", "pretest": "P", "test": "T", "odd*": "O", "odder": "O", "two words": "W", "a#b": "H"}}
        """)
        .write("packages/api/package.json", "{\"name\": \"api\", \"scripts\": {\"dev\": \"D\"}}")
        .write(
            "packages/web/package.json",
            "{\"name\": \"web\", \"scripts\": {\"dev\": \"D\", \"lint\": \"L\"}}")
        .write("packages/zoo/package.json", "{\"name\": \"zoo\"}");
  }

  private TargetSelector selector(boolean runsHooks) {
    Project loaded = project.load();
    return new TargetSelector(loaded, NameResolver.withoutPrefixes(loaded.tree()), runsHooks);
  }

  private static String labels(List<Target> targets) {
    return String.join(", ", targets.stream().map(Target::label).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      lint              => lint
      lint, lint        => lint, lint
      build:*           => build:js, build:css
      build:**          => build:js, build:css, build:css:min
      build:css, build:* => build:css, build:js
      /css/             => build:css, build:css:min
      /o w|#/           => two words, a#b
      odd*              => odd*
      two words         => two words
      a#b               => a#b
      *test             => test
      pretest, test     => pretest, test
      api#dev           => api#dev
      *#dev             => api#dev, web#dev
      web#*             => web#dev, web#lint
      """)
  void selectorsMatchInFileOrder(String selectors, String selected) {
    writeScripts();
    TargetSelector selector = selector(true);

    for (String each : List.of(selectors.split(", "))) {
      assertThat(selector.add(each, List.of())).isTrue();
    }

    assertThat(labels(selector.targets())).isEqualTo(selected);
  }

  @Test
  void aMatchedHookStaysIfHooksDoNotRun() {
    writeScripts();
    TargetSelector selector = selector(false);

    selector.add("*test", List.of());

    assertThat(labels(selector.targets())).isEqualTo("pretest, test");
  }

  @Test
  void ownArgumentsComeBeforeCommonOnes() {
    writeScripts();
    TargetSelector selector = selector(true);

    selector.add("build:* --out 'a b'", List.of("--", "-v"));

    assertThat(selector.targets())
        .extracting(Target::words)
        .containsExactly(List.of("--out", "a b", "-v"), List.of("--out", "a b", "-v"));
  }

  static Stream<Arguments> selectorsWithoutTasks() {
    return Stream.of(
        arguments("dist:* x", new PlanProblem.NoTaskMatches("dist:*")),
        arguments("/^z/", new PlanProblem.NoTaskMatches("/^z/")),
        arguments("api#lint", new PlanProblem.NoTaskMatches("api#lint")),
        arguments("build", new PlanProblem.SubmenuInsteadOfTask("build")));
  }

  @ParameterizedTest
  @MethodSource("selectorsWithoutTasks")
  void aSelectorWithoutTasksSaysWhy(String text, PlanProblem problem) {
    writeScripts();
    TargetSelector selector = selector(true);

    assertThat(selector.add(text, List.of())).isFalse();
    assertThat(
            detailOf(
                () -> {
                  throw selector.noMatch(text, null);
                }))
        .isEqualTo(problem);
  }

  @Test
  void malformedSelectorsAreRefused() {
    writeScripts();
    TargetSelector selector = selector(true);

    assertThat(detailOf(() -> selector.add("/lint/i", List.of())))
        .isEqualTo(new PlanProblem.RegexWithFlags("/lint/i"));
    assertThat(detailOf(() -> selector.add("lint $X", List.of())))
        .isEqualTo(new PlanProblem.ShellSyntaxInArguments("lint $X"));
  }

  @Test
  void aMembersTaskMatchesNothingOutsideAWorkspace() {
    project.tasks("dev: D");

    assertThat(selector(true).add("api#dev", List.of())).isFalse();
  }

  @Test
  void aLockedSourceIsRefused() {
    project.write("package-scripts.js", "module.exports = {scripts: {}}");

    assertThat(problemOf(() -> selector(true).add("package-scripts.js", List.of())).cause())
        .isEqualTo("this source is locked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lint", "l*"})
  void nothingIsSelectedWhileAFileWithPrecedenceIsBroken(String text) {
    writeScripts();
    project.write("jog.yml", "options: [");

    assertThatThrownBy(() -> selector(true).add(text, List.of()))
        .isInstanceOf(RefusalException.class);
  }

  @Test
  void aPatternInAFileNeverSelectsItsOwnTaskButMayAMembersOfThatName() {
    writeScripts();
    project.tasks("dev: {series: ['/^de/', '*#dev']}\ndeploy: DEPLOY");

    assertThat(TaskLink.allOf(project.load(), project.task("dev")))
        .extracting(link -> labels(link.targets()))
        .containsExactly("deploy", "api#dev, web#dev");
  }
}
