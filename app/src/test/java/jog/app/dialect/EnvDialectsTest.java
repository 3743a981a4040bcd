package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import jog.app.testing.TestApp.Result;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** by-node-env, run-if-env, with-env, envtree and nextenv. */
class EnvDialectsTest extends DialectTestBase {
  @Test
  void byNodeEnvTakesTheModeFromTheEnvironmentThenFromAFile() {
    scripts(
        "'start:development': 'dev', 'start:qa': 'qa', 'start:test': 'test', 'go:production': 'go'");
    assertThat(commands("by-node-env")).containsExactly("dev");
    project.write(".env", "NODE_ENV=qa").write("other", "NODE_ENV=test");
    assertThat(commands("by-node-env --unknown -e x")).containsExactly("qa --unknown -e x");
    assertThat(commands("by-node-env --env-file=other -- a")).containsExactly("test a");
    project.env("NODE_ENV", "production").env("npm_lifecycle_event", "go");
    assertThat(commands("by-node-env -e other")).containsExactly("go");
    assertRefused("by-node-env -e", "`-e` needs a value", "");
  }

  @Test
  void byNodeEnvCanCallAPackageManager() {
    scripts("'start:development': 'dev'");
    assertThat(commands("by-node-env -p npm a")).containsExactly("npm run start:development -- a");
    assertThat(commands("by-node-env -p yarn a")).containsExactly("yarn run start:development a");
    assertThat(variables("by-node-env -p yarn")).containsEntry("NODE_ENV", "development");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --is qa                    | 0
      --is production            | 1
      --not test,production      | 0
      --not test --not dev,qa    | 1
      --is qa --not qa           | 1
      V --is inherited           | 0
      --file other --is test     | 0
      """)
  void runIfEnvAnswersWithItsStatus(String flags, int status) {
    project
        .write(".env", "NODE_ENV=qa")
        .write("other", "NODE_ENV=test")
        .env("NODE_ENV", "production")
        .env("V", "inherited");
    assertThat(run("run-if-env --silent " + flags)).isEqualTo(Result.noticed(status, ""));
  }

  @Test
  void runIfEnvExplainsItself() {
    assertThat(run("run-if-env V --not a")).isEqualTo(Result.noticed(0, "V meets the condition\n"));
    assertThat(run("run-if-env V --is a"))
        .isEqualTo(Result.noticed(1, "V does not meet the condition\n"));
    assertRefused("run-if-env V", "there is no condition", "Give --is or --not.");
    assertThat(run("run-if-env --file gone --not a").err()).startsWith("jog: error: gone: ");
  }

  @Test
  void withEnvLoadsTheRootsFilesExceptInProduction() {
    project
        .write(".env.default", "A=default\nB=default")
        .write(".env.local", "B=$local")
        .write("other", "C=c")
        .write("app/.env", "B=app")
        .in("app");
    assertThat(variables("with-env ls")).isEqualTo(Map.of("A", "default", "B", "$local"));
    assertThat(commands("with-env ls --env-file")).containsExactly("ls --env-file");
    project.env("NODE_ENV", "production");
    assertThat(variables("with-env ls")).isEmpty();
    assertThat(variables("with-env --skip-production=false --env-file other --env-file gone ls"))
        .isEqualTo(Map.of("C", "c"));
  }

  @Test
  void withEnvFailsWithoutACommand() {
    assertThat(run("with-env"))
        .isEqualTo(new Result(new Outcome.Exited(1), run("with-env -h").out(), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"with-env ls", "envtree"})
  void aWorkspaceRootIsRequired(String line) {
    project.in("~/elsewhere");
    assertRefused(line, "there is no lockfile or workspace marker here or above", "");
  }

  @Test
  void envtreeCascadesFromTheRootToTheFolder() {
    project.write(".env", "A=root").write(".env.production", "A=prod").write("app/.env", "A=app");
    assertThat(run("envtree")).isEqualTo(Result.printed("A=root\n"));
    assertThat(run("envtree app --")).isEqualTo(Result.printed("A=app\n"));
    assertThat(variables("envtree -d app -- ls")).isEqualTo(Map.of("A", "app"));
    assertThat(commands("envtree -- ls -d")).containsExactly("ls -d");
    project.env("NODE_ENV", "production");
    assertThat(variables("envtree -- ls")).isEqualTo(Map.of("A", "prod"));
    assertThat(variables("envtree --node-env qa -- ls")).isEqualTo(Map.of("A", "root"));
    assertRefused("envtree -c vite", "the only convention is nextjs", "");
  }

  @Test
  void envtreeDescribesWhatItFound() {
    project.write("app/.env", "A=app");
    assertThat(run("envtree info").out())
        .contains("Detection method: workspace-indicators (.git)\n");
    project.write("yarn.lock", "");
    String info =
        "Workspace root: "
            + project.root()
            + "\nDetection method: lockfile (yarn.lock)\nFile: "
            + project.path("app/.env")
            + "\n";
    assertThat(run("envtree info app")).isEqualTo(Result.printed(info));
    assertThat(run("envtree app --verbose"))
        .isEqualTo(new Result(Outcome.SUCCESS, "A=app\n", info));
  }

  @Test
  void nextenvTakesTheModeFromTheCommandUnlessTesting() {
    project
        .write(".env", "A=base\nB=base")
        .write(".env.local", "A=local")
        .write(".env.development", "A=dev\nB=dev")
        .write(".env.production.local", "A=prod")
        .write(".env.test", "B=test");
    assertThat(variables("nextenv next dev")).isEqualTo(Map.of("A", "local", "B", "dev"));
    assertThat(variables("nextenv -- next build")).isEqualTo(Map.of("A", "prod", "B", "base"));
    assertThat(commands("nextenv -- next build")).containsExactly("next build");
    project.env("NODE_ENV", "test");
    assertThat(variables("nextenv next dev")).isEqualTo(Map.of("A", "base", "B", "test"));
    assertThat(run("nextenv --")).isEqualTo(Result.printed("Usage: nextenv [--] COMMAND [ARG…]\n"));
  }
}
