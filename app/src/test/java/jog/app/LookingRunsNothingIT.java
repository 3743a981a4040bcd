package jog.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Listing, previewing, checking and completing run none of the project's code.
 *
 * <p>Every place that can hold code gets a trap, which creates a file of its own name in {@code
 * ~/fired}. Each command must print something that shows it reached the trapped code, and the tests
 * at the end show that the traps fire in a real run. Add a trap for each new source or key.
 */
class LookingRunsNothingIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeTraps() {
    Prerequisites.program("node");
    Prerequisites.program("make");
    box.in("../home/fired").in("$(fire text)").in("");
    box.write("../bin/fire", "#!/bin/sh\n: > \"$HOME/fired/$1\"; echo \"$1\"")
        .prependToPath("../bin");
    // These tools can run project code even when they only list, so any call counts.
    for (String tool : List.of("just", "task", "deno", "composer")) {
      box.write("../bin/" + tool, "#!/bin/sh\nfire " + tool);
    }
    box.write(
            "jog.yml",
            """
            t:
              dotenv: true
              shell: ./shell
              options:
                a:
                  description: $(fire text)
                  message: $(fire text)
                  confirm: $(fire text)
                  directory: $(fire text)
                  env: {A: $(fire text)}
                  when: {exists: ../$(fire text)}
                  shell: sh
                  variables: {v: {choices-from: fire choices-from, default: $(fire text)}}
                  needs: b
                  command: fire command {{v}}
                  finally: fire finally
                b: {parallel: [n], command: {linux: fire per-os, default: fire per-os}}
                $(fire text): fire command
            """)
        .write("shell", "#!/bin/sh\nfire shell; exec sh \"$@\"")
        .write(".env", "B=$(fire text)`fire text`")
        .write("env.js", javaScriptTrap("env-file"))
        .write("preload.js", javaScriptTrap("node-options"))
        .write(".npmrc", "node-options=--require ./preload.js")
        .write(".jog/scripts/s.js", "run('fire script')")
        .scripts("pren", "fire hook", "n", "fire npm && node -e 0")
        .write(
            "package-scripts.js",
            javaScriptTrap("nps") + "exports.scripts = {p: " + functionTrap("nps-function") + "}")
        .write("achefile.js", javaScriptTrap("achefile") + "exports.h = 'fire ache-command'")
        .write("achefiles/a.js", javaScriptTrap("achefiles"))
        .write(
            "buildscript.config.js",
            javaScriptTrap("b-script")
                + "exports.buildScripts = {u: "
                + functionTrap("b-script-function")
                + "}")
        .write("Makefile", "X := $(shell fire make-variable)\nm:\n\t+fire make-recipe")
        .write("justfile", "x := `fire just`\nj:\n  fire just")
        .write("Taskfile.yml", "version: 3\nvars: {X: {sh: fire task}}\ntasks: {k: fire task}")
        .write("deno.json", "{\"tasks\": {\"d\": \"fire deno\"}}")
        .write("composer.json", "{\"scripts\": {\"c\": \"fire composer\"}}")
        .write("xfile", "#!/bin/sh\nfire xfile")
        .write("xf/rule.txt", "")
        .write("../home/.xf", "rule:fire xf-rule")
        .write("../home/.nrun.json", "{\"scripts\": {\"r\": [\"fire nrun\"]}}");
  }

  private static String javaScriptTrap(String name) {
    return "require('fs').writeFileSync(process.env.HOME + '/fired/" + name + "', '');";
  }

  private static String functionTrap(String name) {
    return "async () => { " + javaScriptTrap(name) + " }";
  }

  private List<String> firedTraps() {
    return List.of(requireNonNull(box.home().resolve("fired").toFile().list()));
  }

  private void resetTraps() {
    box.sh("rm ~/fired/*").ok();
  }

  @ParameterizedTest(name = "jog {0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      -l                                   | 0 | $(fire text), pren, make m, just j, task k, fire deno, fire composer, fire nrun, Locked
      -ld                                  | 0 | fire command {{v}}, fire npm
      --json                               | 0 | "choices-from": "fire choices-from", "locked"
      -n                                   | 0 | fire command, fire hook, make m, just j, fire nrun, s.js
      -n a                                 | 0 | fire choices-from, fire command, fire per-os, fire hook, fire finally
      -n s                                 | 0 | s.js
      -n --env-file env.js n               | 0 | env.js  computed when run, fire npm
      -n -p a n s                          | 0 | fire command, fire npm, s.js
      -n -s m j k d c r                    | 0 | make m, just j, task k, deno task d, run-script c, fire nrun
      -n -e fire command                   | 0 | fire command
      -n --time --watch n                  | 0 | fire npm
      -n anything                          | 0 | xfile anything
      -n -C xf anything                    | 0 | fire xf-rule
      -n --script .jog/scripts/s.js        | 2 | computed when it runs
      --show-env --env-file env.js n       | 0 | env.js  computed when run, preload.js
      --show-env --set v=x a               | 0 | A=$(fire text), B=$(fire text)`fire text`
      --docs                               | 0 | fire command, fire npm, make m, just j
      --check                              | 0 | package-scripts.js, achefile, buildscript.config.js
      -n --init -C xf                      | 0 | options:
      --complete                           | 0 | pren, make m, Locked
      --complete a                         | 0 | ~~
      --complete --set                     | 0 | v=
      --complete --from nps                | 0 | Locked
      --complete --from nps -s p           | 0 | Locked
      --from nps -l                        | 0 | Locked
      --from ache -n achefile.js           | 0 | Locked
      --from nps -l p                      | 2 | locked
      --from nps --json p                  | 2 | locked
      --from nps --docs p                  | 2 | no task
      --from nps --show-env p              | 2 | locked
      -c 'show a; show s; list'            | 0 | fire command, s.js, make m
      -c 'dry-run on; n; s; fire command'  | 0 | fire npm, s.js, $ fire command
      -n -c 'n > out; list > out; run s'   | 0 | > out, s.js
      -n -c 'n $(fire command)'            | 2 | a dry run does not run the command
      """)
  void onTheCommandLine(String arguments, int status, String expectedTexts) {
    CommandResult result = box.sh("jog " + arguments);
    assertThat(firedTraps()).isEmpty();
    assertThat(result.status()).as("status, with stderr: %s", result.err()).isEqualTo(status);
    assertThat(status == 0 ? result.out() : result.err())
        .isNotEmpty()
        .contains(expectedTexts.split(", "));
  }

  @Test
  void inTheMenusPreview() {
    Map<String, String> previews =
        Map.of(
            "a", "$ fire finally",
            "b", "$ fire per-os",
            "n", "$ fire hook",
            "s", "s.js",
            "m", "$ make m",
            "j", "$ just j",
            "k", "$ task k",
            "d", "$ deno task d",
            "c", "$ composer run-script c",
            "r", "NRUN_CURRENT_SCRIPT_CODE");
    Tmux terminal = box.terminal(160, 60).enter("jog --env-file env.js").await("enter run");
    previews.forEach(
        (name, preview) ->
            terminal.type("^" + name + "$").await("> ^" + name + "$").await(preview).press("C-u"));
    terminal.awaitGone("> ^");
    // The previews of the other entries: locked sources and the catch-all file.
    for (int entry = 0; entry < 30; entry++) {
      terminal.press("Down");
    }
    assertThat(terminal.press("C-c").status()).isEqualTo(130);
    assertThat(firedTraps()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"jog -n --env-file env.js a, enter answer", "TERM=dumb jog -n a, [$(fire text)]"})
  void inTheQuestionsOfADryRun(String command, String question) {
    Tmux terminal = box.terminal(160, 60).enter(command).await(question);
    assertThat(firedTraps()).isEmpty();
    assertThat(terminal.enter("typed").await("$ fire command typed").status()).isZero();
    assertThat(firedTraps()).isEmpty();
  }

  @Test
  void inTabCompletion() {
    box.terminal(120, 50)
        .enter("source <(jog --completion bash)")
        .type("jog ")
        .press("Tab", "Tab")
        .await("pren");
    assertThat(firedTraps()).isEmpty();
  }

  @Test
  void inADryRunOfTheLastTask() {
    box.jog("n").ok();
    resetTraps();
    assertThat(box.jog("-n", "--again").ok()).contains("$ fire npm");
    assertThat(box.jog("-c", "dry-run on; again").ok()).contains("$ fire npm");
    assertThat(firedTraps()).isEmpty();
  }

  @Test
  void aTrustedSourceIsLoadedButItsTasksDoNotRun() {
    box.jog("--trust").ok();
    assertThat(box.jog("-n", "-s", "p", "h", "u").ok())
        .contains("package-scripts.js: p", "$ fire ache-command", "buildscript.config.js: u");
    assertThat(firedTraps()).containsExactlyInAnyOrder("nps", "achefile", "achefiles", "b-script");
  }

  @ParameterizedTest(name = "jog {0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      -y a                        | command finally per-os shell hook npm node-options
      --env-file env.js -e true   | env-file
      -s s m j k d c r            | script make-variable make-recipe just task deno composer nrun
      anything                    | xfile
      -C xf anything              | xf-rule
      --from nps p                | nps nps-function
      --from ache h               | achefile achefiles ache-command
      --from b-script u           | b-script b-script-function
      -c 'r $(fire command)'      | nrun command
      """)
  void theTrapsFireInARealRun(String arguments, String traps) {
    box.sh("jog " + arguments).ok();
    // The trap `text` is in values that are never code, so it must not fire here either.
    assertThat(firedTraps()).containsExactlyInAnyOrder(traps.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"jog a", "TERM=dumb jog a"})
  void theChoicesTrapFiresWhenARealRunAsks(String command) {
    box.terminal().enter(command);
    box.awaitFile("../home/fired/choices-from");
  }
}
