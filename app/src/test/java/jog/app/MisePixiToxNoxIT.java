package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The sources whose tools also provide the task's environment. */
class MisePixiToxNoxIT {
  private static final List<String> TOOLS = List.of("mise", "pixi", "tox", "nox");

  @RegisterExtension final Sandbox box = new Sandbox();

  private void useExamplesWithStandIns() {
    for (String tool : TOOLS) {
      box.copy("scripts-examples/" + tool)
          .write(
              "../programs/" + tool,
              "#!/bin/sh\n: > \"$HOME/ran\"\nprintf '[%s]' \"${PWD##*/}\" "
                  + tool
                  + " $MISE_OVERRIDE_CONFIG_FILENAMES \"$@\"\n");
    }
    box.prependToPath("../programs");
  }

  @Test
  void lookingRunsNothing() {
    useExamplesWithStandIns();
    box.write("mise-tasks/publish", "#!/bin/sh\n: > \"$HOME/ran\"\n");
    String[] names = {"mise:publish", "pixi:docs", "tox:py312", "nox:tests-3.12"};
    assertThat(box.jog("--list").ok()).contains(names).doesNotContain("_prepare");
    assertThat(box.jog("--docs").ok()).contains(names);
    assertThat(box.jog("--dry-run").ok()).contains("$ mise run build", "$ tox -e lint");
    assertThat(box.jog("--check").err()).startsWith("No problems");
    assertThat(box.jog("--complete").ok()).contains("nox:check-style");
    assertThat(box.home().resolve("ran")).doesNotExist();
  }

  @Test
  void eachToolGetsItsWordsAndFolder() {
    useExamplesWithStandIns();
    box.in("sub");
    assertThat(box.jog("mise:b", "-f", "a b").ok())
        .isEqualTo("[sub][mise][run][build][--][-f][a b]");
    assertThat(box.jog("pixi:build", "-e").ok())
        .isEqualTo("[sub][pixi][run][--manifest-path][" + box.path("pixi.toml") + "][build][-e]");
    assertThat(box.jog("lint", "-e").ok()).isEqualTo("[project][tox][-e][lint][--][-e]");
    assertThat(box.jog("tests", "-s").ok()).isEqualTo("[project][nox][-s][tests][--][-s]");
  }

  @Test
  void aFileOfAnotherNameReachesItsTool() {
    useExamplesWithStandIns();
    box.write("mise.ci.toml", "tasks.a = 'x'")
        .write("ci.ini", "[testenv:a]")
        .write("ci.py", "@nox.session\ndef a(s): pass");
    assertThat(box.jog("-f", "mise.ci.toml", "a").ok())
        .isEqualTo("[project][mise][mise.ci.toml][run][a]");
    assertThat(box.jog("-f", "ci.ini", "--from", "tox", "a").ok())
        .isEqualTo("[project][tox][-c][./ci.ini][-e][a]");
    assertThat(box.jog("-f", "ci.py", "--from", "nox", "a").ok())
        .isEqualTo("[project][nox][--noxfile][./ci.py][-s][a]");
  }

  @Test
  void aCachedPlanPassesNoQuoteToPixi() {
    useExamplesWithStandIns();
    box.jog("pixi:build", "plain").ok();
    assertThat(box.jog("pixi:build", "it's").refused()).contains("shell code");
  }

  @Test
  void realMisePassesOnEveryArgument() {
    box.prependToPath(Prerequisites.peerProgram("mise").getParent().toString())
        .env("MISE_TRUSTED_CONFIG_PATHS", box.path("").toString())
        .env("MISE_OFFLINE", "1")
        .env("MISE_DISABLE_VERSION_CHECK", "1")
        .write("mise-tasks/db/show.sh", "#!/bin/sh\nprintf '[%s]' \"$@\"\n");
    assertThat(box.jog("db:show", "--help", "it's", ":::", "-q").ok())
        .isEqualTo("[--help][it's][:::][-q]");
  }

  @Test
  void realNoxPassesOnEveryArgument() {
    Prerequisites.program("nox");
    box.write(
        "noxfile.py", "import nox\n@nox.session(python=False)\ndef show(s): print(s.posargs)\n");
    assertThat(box.jog("show", "--help", "a b").ok()).isEqualTo("['--help', 'a b']\n");
  }
}
