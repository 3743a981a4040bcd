package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PythonSourcesIT {
  private static final String ALL_SOURCES =
      """
      project = {name = "app", version = "1"}
      dependency-groups.test = ["pytest"]
      dependency-groups.dev = ["taskipy"]
      [tool]
      uv.package = false
      pdm.scripts.one = "true"
      poe.tasks.two = "true"
      poe.include_script = "tasks:generate"
      hatch.envs.default.scripts.three = "true {args}"
      taskipy.tasks.four = "true"
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  /** Each stand-in prints its words and its folder, and leaves a trace. */
  private void installStandIns() {
    for (String name : List.of("uv", "poetry", "pdm", "hatch", "poe", "task", "python3")) {
      box.write(
          "stand-ins/" + name,
          """
          #!/bin/sh
          echo ran >>'%s'
          printf '[%%s]' "${0##*/}" "$@"
          echo " in ${PWD##*/}"
          """
              .formatted(box.path("trace")));
    }
    box.prependToPath("stand-ins");
  }

  @Test
  void lookingRunsNothing() {
    installStandIns();
    box.write("pyproject.toml", ALL_SOURCES);
    assertThat(box.jog("--list").ok())
        .contains("pdm:one", "poe:two", "hatch:three", "taskipy:four", "uv:test");
    assertThat(box.jog("--dry-run", "test").ok()).contains("uv run --group test pytest");
    assertThat(box.jog("--docs").ok()).contains("hatch:three");
    box.jog("--check").ok();
    assertThat(box.jog("--complete").ok()).contains("poe:two");
    assertThat(box.path("trace")).doesNotExist();
  }

  @Test
  void eachToolGetsItsWordsInTheProjectsFolder() {
    installStandIns();
    box.write("pyproject.toml", ALL_SOURCES)
        .write("rhymes/pyproject.toml", "[tool.poetry]")
        .write("plain/pyproject.toml", "[tool.pytest]")
        .in("sub");
    assertThat(box.jog("one", "-h", "$a b").ok())
        .isEqualTo("[pdm][run][--][one][-h][$a b] in project\n");
    assertThat(box.jog("poe:unseen").ok()).isEqualTo("[poe][unseen] in project\n");
    assertThat(box.jog("three", "{a}").ok())
        .isEqualTo("[hatch][run][--][default:three][{{a}}] in project\n");
    assertThat(box.jog("four").ok()).isEqualTo("[uv][run][task][four] in project\n");
    assertThat(box.in("rhymes").jog("install").ok()).isEqualTo("[poetry][install] in rhymes\n");
    assertThat(box.in("plain").jog("test").ok()).isEqualTo("[python3][-m][pytest] in plain\n");
  }

  @Test
  void aSecondRunTreatsItsOwnArguments() {
    installStandIns();
    box.write("pyproject.toml", ALL_SOURCES + "black = {}\n");
    // A plan is not cached while its files are new.
    box.sh("touch -t 202001010000 pyproject.toml stand-ins/* stand-ins .").ok();
    for (String name : List.of("one", "three", "format", "one", "three", "format")) {
      box.jog(name).ok();
    }
    assertThat(box.jog("one", "a", "--").ok()).startsWith("[pdm][run][--][one][a][--] ");
    assertThat(box.jog("three", "{a}").ok()).contains("[{{a}}]");
    assertThat(box.jog("format", "--check").ok()).contains("[black][.][--check] ");
    assertThat(box.jog("format", "a.py").ok()).contains("[black][a.py] ");
  }

  @Test
  void aFileOfAnotherNameGoesToPoeAndIsRefusedForPdm() {
    installStandIns();
    box.write("ci/other.toml", ALL_SOURCES);
    assertThat(box.jog("-f", "ci/other.toml", "--from", "poe", "two").ok())
        .isEqualTo("[poe][-C][./other.toml][two] in ci\n");
    assertThat(box.jog("-f", "ci/other.toml", "--from", "pdm", "one").err())
        .contains("Rename it to pyproject.toml");
  }

  @Test
  void theRealUvRunsATaskFromAGroupThatIsNotTheDefault() {
    Path uv = Prerequisites.peerProgram("uv");
    Prerequisites.program("python3");
    box.write(
            "pyproject.toml",
            """
            project = {name = "app", version = "1", requires-python = ">=3.8"}
            dependency-groups.test = ["pytest ; sys_platform == 'none'"]
            tool.uv.environments = ["sys_platform != 'none'"]
            """)
        .write("stand-ins/pytest", "#!/bin/sh\nprintf '[%s]' \"${VIRTUAL_ENV##*/}\" \"$@\"\n")
        .prependToPath("stand-ins")
        .env("UV_OFFLINE", "1");
    box.run("ln", "-s", uv.toString(), "stand-ins/uv").ok();
    assertThat(box.in("sub").jog("test", "-h", "a b", "--", "c").ok())
        .isEqualTo("[.venv][-h][a b][--][c]");
  }
}
