package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rakefiles, script folders, Procfiles and VS Code's tasks, through the launcher. */
class RakeScriptsProcfileVsCodeIT {
  /** Leaves a mark, and prints its folder's name and its arguments. */
  private static final String STAND_IN =
      "#!/bin/sh\n: > \"$HOME/ran\"; printf '[%s]' \"${PWD##*/}\" \"$@\"; echo";

  @RegisterExtension final Sandbox box = new Sandbox();

  private void writeAllSources() {
    box.write("../tools/rake", STAND_IN)
        .write("../tools/show", STAND_IN)
        .prependToPath("../tools")
        .write("app/Rakefile", "`show`\ndesc \"Greet #{`show`}\"\ntask(:greet, [:who]) { sh 'x' }")
        .write("app/script/check.sh", STAND_IN)
        .write("app/Procfile", "web: show $PORT $(show)\njob: show $PORT")
        .write(
            "app/.vscode/tasks.json",
            """
            {"tasks": [
              {"label": "Say it", "type": "shell", "command": "show ${input:what}"},
              {"label": "sign", "command": "show", "args": ["it's ${input:key}"]},
              {"label": "open", "command": "show", "args": ["${file}"]}],
             "inputs": [
              {"id": "what", "type": "promptString", "default": "$(show)"},
              {"id": "key", "type": "promptString", "password": true}]}
            """)
        .in("app");
  }

  @Test
  void lookingRunsNothing() {
    writeAllSources();
    for (String flag : List.of("--list", "--dry-run", "--docs", "--complete")) {
      assertThat(box.jog(flag).ok()).as(flag).contains("rake", "scripts", "proc", "vscode");
    }
    assertThat(box.jog("--check").ok()).isEmpty();
    assertThat(box.jog("-n", "proc").ok()).contains("show $PORT");
    assertThat(box.home().resolve("ran")).doesNotExist();
  }

  @Test
  void aRunFromASubfolderGetsItsWordsAndFolder() {
    writeAllSources();
    box.in("app/deep");
    // The second run of each may come from a cached plan.
    for (String word : List.of("a b", "$(c)")) {
      assertThat(box.jog("greet", word, "N=1").ok()).isEqualTo("[app][greet[" + word + "]][N=1]\n");
      assertThat(box.jog("check", "-v", word).ok()).isEqualTo("[app][-v][" + word + "]\n");
      assertThat(box.jog("Say it", word).ok()).isEqualTo("[app][" + word + "]\n");
    }
    assertThat(box.jog("rake:other").ok()).isEqualTo("[app][other]\n");
    assertThat(box.jog("proc").ok()).contains("[app][5000]", "[app][5100]");
    assertThat(box.jog("vscode:open").refused()).contains("tasks.json:4", "${file}");
  }

  @Test
  void aPasswordReachesTheProcessAndIsNotShown() {
    writeAllSources();
    CommandResult result = box.jog("--set", "key=s3 '$x", "vscode:sign");
    assertThat(result.ok()).isEqualTo("[app][it's s3 '$x]\n");
    assertThat(result.err() + box.jog("-n", "--set", "key=s3", "vscode:sign").ok())
        .doesNotContain("s3");
  }

  @Test
  void rakeGetsTheFileThatWasNamed() {
    writeAllSources();
    box.write("app/other.rake", "task :a");
    assertThat(box.jog("-f", "other.rake", "a").ok()).isEqualTo("[app][-f][./other.rake][a]\n");
  }

  @Test
  void realRakeListsTheSameTasksAndGetsArgumentsUnchanged() {
    Prerequisites.program("rake");
    box.copy("scripts-examples/rake");
    List<String> byRake =
        box.run("rake", "-T").lines().stream()
            .map(line -> "rake:" + line.split("[ \\[]")[1])
            .toList();
    assertThat(box.jog("--list").lines())
        .map(line -> line.split("\\s")[0])
        .filteredOn(name -> !List.of("rake:default", "rake:list-tasks").contains(name))
        .containsExactlyInAnyOrderElementsOf(byRake);

    box.write("Rakefile", "task(:show) { |_, args| p args.extras, ENV['N'] }");
    assertThat(box.jog("show", "a,b", " c ", "\\", "", "-x]", "N=1,2").lines())
        .containsExactly("[\"a,b\", \" c \", \"\\\\\", \"\", \"-x]\"]", "\"1,2\"");
  }
}
