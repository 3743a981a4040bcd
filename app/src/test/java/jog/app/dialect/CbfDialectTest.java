package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.store.Config;
import jog.core.store.Setting;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbfDialectTest extends DialectTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cbf -l          | --saved
      cbf -s a.yml -y | --yes --save a.yml
      cbf -A          | --delete-all
      cbf -D tools -y | --yes --delete tools
      cbf -p tools    | --print tools
      cbf -r tools a  | --from saved -- tools a
      cbf -S zsh      | --setting shell=zsh
      cbf -N yarn     | --setting package-manager=yarn
      cbf -dRj a b    | --documented --dry-run --from npm --hide a,b
      """)
  void translatesItsFlags(String line, String jogLine) {
    assertTranslation(line, jogLine);
  }

  @Test
  void prefersACbfFileToPackageJsonAndThatToSavedScripts() {
    project.write("Makefile", "a:\n");
    assertTranslation("cbf a", "--from saved -- a");
    scripts("'a': 'x'");
    assertTranslation("cbf a", "--from npm -- a");
    project.write("cbf.yml", "t: {options: {a: x}}");
    assertTranslation("cbf a", "--from jog -- a");
  }

  @Test
  void offersOnlyInstalledShells() {
    project
        .write("bin/fish", "#!")
        .write("bin/sh", "#!")
        .env("PATH", project.path("bin").toString());
    assertThat(((ChooseCommand) parse("cbf -S")).choices()).containsExactly("sh", "fish");
  }

  @Test
  void asksForAnArgumentThatIsLeftOut() {
    app.onTerminal().replying("pnpm");
    assertThat(run("cbf -N").outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(run("cbf -N").outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(new Config(project.host()).get(Setting.PACKAGE_MANAGER)).contains("pnpm");
    assertThat(app.asked()).containsOnly("Which package manager?");
  }

  @Test
  void keepsAnyProgramAsTheAliasOfNpm() {
    scripts("'a': 'x'");
    assertThat(run("cbf -N cnpm").outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(project.commands("a")).containsExactly("cnpm run a");
  }

  @Test
  void askingNeedsChoicesAndATerminal() {
    assertRefused("cbf -D", "there is nothing to choose from", "");
    assertRefused(
        "cbf -N",
        "there is no terminal to ask on: Which package manager?",
        "Name it after the flag.");
  }
}
