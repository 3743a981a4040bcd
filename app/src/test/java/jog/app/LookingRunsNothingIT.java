package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Every place that can hold code gets a command that makes a file. A new source or key joins here.
 */
class LookingRunsNothingIT {
  private static final String JS = "require('fs').writeFileSync(process.env.HOME + '/ran', '');";

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void inAnyMode() {
    box.write(
            "jog.yml",
            """
        t:
          dotenv: true
          shell: ./shell
          options:
            a:
              description: $(RUN)
              message: $(RUN)
              confirm: $(RUN)
              directory: $(RUN)
              env: {A: $(RUN)}
              when: {exists: $(RUN)}
              variables: {v: {choices-from: RUN, default: $(RUN)}}
              needs: b
              command: RUN {{v}}
              finally: RUN
            b: {parallel: [n], command: {linux: RUN, default: RUN}}
            $(RUN): RUN
        """
                .replace("RUN", "touch ~/ran"))
        .write("shell", "#!/bin/sh\ntouch ~/ran")
        .write(".env", "B=$(touch ~/ran)`touch ~/ran`")
        .write("env.js", JS)
        .write(".jog/scripts/s.js", "run('touch ~/ran')")
        .scripts("pren", "touch ~/ran", "n", "touch ~/ran")
        .write("package-scripts.js", JS)
        .write("achefile.js", JS)
        .write("achefiles/a.js", JS)
        .write("buildscript.config.js", JS)
        .write("Makefile", "X := $(shell touch ~/ran)\nm:\n\t+touch ~/ran")
        .write("justfile", "x := `touch ~/ran`\nj:\n  touch ~/ran")
        .write("Taskfile.yml", "vars: {X: {sh: touch ~/ran}}\ntasks: {k: touch ~/ran}")
        .write("deno.json", "{\"tasks\": {\"d\": \"touch ~/ran\"}}")
        .write("composer.json", "{\"scripts\": {\"c\": \"touch ~/ran\"}}")
        .write("xfile", "#!/bin/sh\ntouch ~/ran")
        .write("../home/.xf", "shell:$file")
        .write("../home/.nrun.json", "{\"scripts\": {\"r\": [\"touch ~/ran\"]}}")
        .write(".npmrc", "node-options=--require ./env.js");
    for (String mode :
        List.of(
            "-l",
            "-ld",
            "--json",
            "-n",
            "-n a",
            "-n s",
            "-n --env-file env.js n",
            "-n -p a n s",
            "--show-env --env-file env.js n",
            "--docs",
            "--check",
            "--complete",
            "--complete a",
            "--from nps -l",
            "--from ache -n achefile.js",
            "--complete --from nps",
            "-n anything",
            "-c 'show a; show s; list; dry-run on; n; s; touch ~/ran'")) {
      assertThat(box.sh("jog " + mode).ok()).as(mode).isNotEmpty();
    }
    Tmux terminal = box.terminal(120, 50).enter("jog").await("enter run");
    IntStream.range(0, 30).forEach(step -> terminal.press("Down"));
    assertThat(terminal.press("C-c").status()).isEqualTo(130);
    terminal
        .enter("source <(jog --completion bash)")
        .type("jog ")
        .press("Tab", "Tab")
        .await("pren");
    assertThat(box.home().resolve("ran")).doesNotExist();
  }
}
