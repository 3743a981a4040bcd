package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.testing.TestApp;
import jog.core.task.NameResolver;
import jog.core.task.TaskProblem;
import jog.core.testing.Refusals;
import org.junit.jupiter.api.Test;

/** The words that reach Make, Task and a package manager, and the names that must not. */
class ToolWordsTest extends HandlerTestBase {
  private static final String OPEN_MAKEFILE = "include $(shell echo x.mk)\n";

  private String plan(String line) {
    TestApp.Result result = app.run("-n " + line);
    return result.out() + result.err();
  }

  private String typedAtAPrompt(String... words) {
    NameResolver names = new NameResolver(project.load().tree(), () -> true);
    return names.resolvePath(List.of(words)).node().name();
  }

  @Test
  void aVariableReachesMakeInEveryPlace() {
    project.write("Makefile", "a b:\n\techo $(V)\n");
    assertThat(plan("V=1 a")).contains("$ make a 'V=1'\n");
    assertThat(plan("--set V=$x a")).contains("$ make a 'V=$$x'\n");
    assertThat(plan("-s a b V=1")).contains("$ make a 'V=1'\n", "$ make b 'V=1'\n");
    assertThat(plan("--set W=1 a")).contains("has no variable `W`");
  }

  @Test
  void anAssignmentIsNoArgumentForOtherTasks() {
    project.tasks("a: echo\nb: echo");
    assertThat(plan("-s a b V=1")).contains("there is no task `V=1`");
  }

  @Test
  void noPrefixIsGuessedWhereAVariableMayNameATarget() {
    project.write("Makefile", "N ?= db\n$(N):\n\techo\ncache-wipe:\n\techo\n");
    assertThat(typedAtAPrompt("cache")).isEqualTo("cache-wipe");
    assertThat(typedAtAPrompt("cache", "N=cache")).isEqualTo("cache");
  }

  @Test
  void noPrefixIsGuessedWhereAWildcardMatchesAnotherSpelling() {
    project.write("Taskfile.yml", "version: 3\ntasks: {'up:*': echo, 'up:dbwipe': echo}\n");
    for (String typed : List.of("up.db", "u:db")) {
      assertThat(Refusals.detailOf(() -> typedAtAPrompt(typed)))
          .isInstanceOf(TaskProblem.UnknownTask.class);
    }
  }

  @Test
  void aRuleThatIgnoresEveryNameHidesNoTypo() {
    project.write("Makefile", "build:\n\techo\n%:\n\t@:\n");
    assertThat(plan("biuld")).contains("there is no task `biuld`", "`build`");
  }

  @Test
  void aNeedThatIsOnlyAFolderIsRefusedAndAGuessedOneIsAWarning() {
    project
        .write("Makefile", OPEN_MAKEFILE)
        .write("test/file", "")
        .tasks("ship: {needs: test, command: echo}\nother: {needs: lint, command: echo}");
    assertThat(plan("ship")).contains("there is no task `test`");
    assertThat(plan("other")).contains("$ make lint");
    assertThat(app.run("--check").out())
        .contains("`lint` is not a listed task, so it goes to make");
  }

  @Test
  void aCatchAllFileComesBeforeMakeEverywhere() {
    project.write("Makefile", OPEN_MAKEFILE).write("xfile", "#!/bin/sh\n");
    assertThat(plan("-s db")).contains("there is no task `db`");
    assertThat(plan("--from make db")).contains("$ make db");
  }

  @Test
  void aSecondNameRunsUnlessTheTaskReadsItsArguments() {
    project.write("Taskfile.yml", "version: 3\ntasks: {lint: echo, test: 'echo {{.CLI_ARGS}}'}\n");
    assertThat(plan("lint test")).contains("$ task lint test\n");
    assertThat(plan("test lint")).contains("$ task test -- lint\n");
  }

  @Test
  void quietReachesAPackageManagerThatRunsTheScript() {
    project
        .write("package.json", "{\"scripts\": {\"x\": \"echo\"}}")
        .write("pnpm-workspace.yaml", "bail: false\n");
    assertThat(plan("x")).contains("$ pnpm run x\n");
    assertThat(plan("-q x")).contains("$ pnpm run --silent x\n");
  }

  @Test
  void aTabThatIndentsARecipeIsShownAsSpaces() {
    project.write("Makefile", "a:\n\techo one \\\n\t\ttwo\n");
    assertThat(plan("a")).contains("│   two\n");
    assertThat(app.run("--docs").out()).contains("\n  two\n");
  }
}
