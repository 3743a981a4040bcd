package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.app.testing.TestApp.Result;
import jog.core.store.SavedScripts;
import jog.core.store.TrustStore;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;

class StoreCommandTest extends HandlerTestBase {
  private static final String SCRIPT = "tools: {options: {hi: echo hi}}\n";
  private static final Result SILENT = Result.printed("");

  @Test
  void aRegisteredProjectIsReachedByItsName() {
    project.write("~/shop/jog.yml", "options: {a: echo shop}");
    assertThat(app.run("--add-project shop ~/shop")).isEqualTo(SILENT);
    assertThat(app.run("--projects"))
        .isEqualTo(Result.printed("shop  " + project.path("~/shop") + "\n"));
    assertThat(app.run("@shop a").script()).contains("echo shop");
    assertThat(app.run("--remove-project shop")).isEqualTo(SILENT);
    assertThat(app.run("--projects")).isEqualTo(SILENT);
  }

  @Test
  void settingsAreSetShownAndCleared() {
    app.run("--setting keymap=vi");
    assertThat(app.run("--settings").out())
        .contains("keymap           vi          The REPL's editing keys: emacs, vi\n");
    app.run("--unset keymap");
    assertThat(app.run("--settings").out()).contains("keymap           -           The");
  }

  @Test
  void trustIsGrantedAndRevoked() {
    assertThat(app.run("--trust")).isEqualTo(Result.noticed(0, "Nothing here needs trust.\n"));
    assertThat(app.run("--trust -q")).isEqualTo(SILENT);
    addLockedSource();
    Path source = project.path("package-scripts.js");
    assertThat(app.run("--trust")).isEqualTo(Result.noticed(0, "Trusted package-scripts.js\n"));
    assertThat(new TrustStore(project.host()).isTrusted(source, List.of(source))).isTrue();
    assertThat(app.run("--untrust")).isEqualTo(Result.noticed(0, "Locked package-scripts.js\n"));
    assertThat(new TrustStore(project.host()).isTrusted(source, List.of(source))).isFalse();
    assertThat(app.run("--untrust -q")).isEqualTo(SILENT);
  }

  @Test
  void aSavedScriptIsListedPrintedAndRun() {
    project.write("s.yml", SCRIPT);
    assertThat(app.run("--save s.yml"))
        .isEqualTo(Result.noticed(0, "Saved. Run it from any folder with: jog tools\n"));
    assertThat(app.run("--saved")).isEqualTo(Result.printed("tools\n"));
    assertThat(app.run("--print tools")).isEqualTo(Result.printed(SCRIPT));
    assertThat(app.run("tools hi").script()).contains("echo hi");
  }

  @Test
  void printingToATerminalEscapesControlCharacters() {
    project.write("s.yml", SCRIPT);
    new SavedScripts(project.host())
        .save("tools", project.path("s.yml"), "# \033[2J".getBytes(UTF_8));
    assertThat(app.run("--print tools").out()).isEqualTo("# \033[2J");
    assertThat(app.onTerminal().run("--print tools").out()).contains("[2J").doesNotContain("\033");
  }

  @Test
  void replacingOrDeletingNeedsConsentAndARefusalStopsLaterFlags() {
    project.write("s.yml", SCRIPT).write("t.yml", SCRIPT.replace("tools", "more"));
    assertThat(app.run("-q --save s.yml --save t.yml")).isEqualTo(SILENT);
    app.onTerminal().replying("n", "n", "y");
    assertThat(app.run("--save s.yml --saved")).isEqualTo(new Result(Outcome.CANCELLED, "", ""));
    assertThat(app.run("--delete-all").outcome()).isEqualTo(Outcome.CANCELLED);
    assertThat(app.run("--delete more")).isEqualTo(SILENT);
    assertThat(app.run("-qy --save s.yml --saved")).isEqualTo(Result.printed("tools\n"));
    assertThat(app.run("-y --delete-all")).isEqualTo(SILENT);
    assertThat(app.run("--delete-all --saved")).isEqualTo(SILENT);
    assertThat(app.asked())
        .containsExactly(
            "Replace the saved script `tools`?",
            "Delete the saved scripts `tools`, `more`?",
            "Delete the saved script `more`?");
  }

  @Test
  void onlyAValidTitledSelfContainedFileIsSaved() {
    project
        .write("broken.yml", "t: [")
        .write("untitled.yml", "options: {a: b}")
        .write("outer.yml", "t: {include: untitled.yml, options: {c: d}}");
    assertThat(app.run("--save broken.yml").err()).startsWith("jog: error: broken.yml:1");
    assertThat(app.run("--save untitled.yml"))
        .isEqualTo(
            refusal(
                "untitled.yml: a saved script needs a title",
                "Put its keys under a name, as in `tools: {options: …}`."));
    assertThat(app.run("--save outer.yml"))
        .isEqualTo(
            refusal(
                "outer.yml: a saved script cannot include other files", "Save each by itself."));
    assertThat(app.run("--saved")).isEqualTo(SILENT);
  }
}
