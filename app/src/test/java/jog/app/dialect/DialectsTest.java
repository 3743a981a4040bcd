package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.app.testing.TestApp.Result;
import jog.core.task.ToolBehavior;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectsTest extends DialectTestBase {
  private static final String KNOWN =
      "It knows cbf, nrun, nrg, nps, p-s, package-scripts, pqr, npm, pnpm, x, xf, ache, b-script,"
          + " by-node-env, run-if-env, with-env, envtree, nextenv.";

  @Test
  void anUnknownToolIsRefusedWithJogsOwnStatus() {
    assertThat(run("envtre"))
        .isEqualTo(
            Result.noticed(
                2, "jog: error: jog cannot stand in for `envtre`\n  Did you mean `envtree`?\n"));
    assertThat(app.run("--link bin nps gradle"))
        .isEqualTo(
            Result.noticed(2, "jog: error: jog cannot stand in for `gradle`\n  " + KNOWN + "\n"));
    assertThat(app.run("--link bin"))
        .isEqualTo(
            Result.noticed(
                2, "jog: error: `--link` takes a folder, then tools\n  " + KNOWN + "\n"));
  }

  @Test
  void theLauncherKnowsTheSameTools() throws IOException {
    String launcher =
        Files.readString(
            Path.of(
                System.getProperty("jog.test.checkout", ".."), "app/src/main/launcher/bin/jog"));
    Matcher names =
        Pattern.compile("(?s)case \\$\\{0##\\*/} in\\s+(.*?)\\) set -- --as").matcher(launcher);
    assertThat(names.find()).isTrue();
    assertThat(names.group(1).split("[\\s|\\\\]+"))
        .containsExactlyInAnyOrderElementsOf(Dialects.toolNames());
  }

  @ParameterizedTest
  @CsvSource({
    "nps, AS_PROJECT_DOES, ALL",
    "pnpm, AS_PNPM, ALL",
    "pqr, PLAIN, ALL",
    "nrun, PLAIN, ALL",
    "x, AS_PROJECT_DOES, XFILE_ONLY",
    "xf, AS_PROJECT_DOES, XF_RULES_ONLY"
  })
  void eachDialectStatesItsBehavior(
      String tool, ToolBehavior.PackageScripts scripts, ToolBehavior.CatchAllFiles files) {
    assertThat(Dialects.named(tool).behavior())
        .isEqualTo(new ToolBehavior(false, true, scripts, files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cbf -V",
        "nrun -v",
        "nrg -justshortversion",
        "nps -v",
        "p-s --version",
        "xf --xf-version",
        "envtree -V"
      })
  void theVersionIsJogs(String line) {
    assertThat(app.installedAt(project.home()).run("--as=" + line))
        .isEqualTo(Result.printed("1.2.3\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cbf", "nrun", "nrg", "run-if-env", "with-env", "envtree"})
  void theHelpNamesTheToolAndListsItsFlags(String tool) {
    Result help = run(tool + " -h");
    assertThat(help.outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(help.out())
        .startsWith("Usage: " + tool + " [")
        .contains("\n\nThis is jog, standing in for " + tool + ". It takes these flags:\n  -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pqr", "x", "xf", "nps", "ache", "by-node-env"})
  void aToolNeedsItsOwnFile(String tool) {
    project.tasks("a: echo a");
    assertRefused(tool + " a", "there is no file for " + tool + " here or above", "");
  }
}
