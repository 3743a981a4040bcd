package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import jog.core.store.Setting;
import jog.core.task.EnvVar;
import jog.core.text.Style;
import jog.tui.editor.LineHandler.HighlightRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteractiveSessionTest {
  private final TestRepl repl;
  private final InteractiveSession editor;

  InteractiveSessionTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.installOnly("git");
    repl.project
        .tasks("login: {variables: {token: {secret: true}}, command: 'echo {{token}}'}")
        .write(".git/HEAD", "ref: refs/heads/main\n")
        .write("sub/file", "");
    editor = new InteractiveSession(repl.session());
  }

  @ParameterizedTest
  @CsvSource({
    "pwd, 'project (main) ❯ '",
    "cd sub, 'project/sub (main) ❯ '",
    "get missing, 'project (main) ✗ 1 ❯ '",
    "set VIRTUAL_ENV /a/.venv/, 'project (main) [.venv] ❯ '",
    "set CONDA_DEFAULT_ENV ml, 'project (main) [ml] ❯ '",
    "set CONDA_PREFIX /envs/ml, 'project (main) [ml] ❯ '",
    "set CONDA_DEFAULT_ENV base; set VIRTUAL_ENV /a/env, 'project (main) [env] ❯ '",
    "dry-run on, 'dry run project (main) ❯ '"
  })
  void thePromptShowsTheState(String line, String prompt) {
    editor.execute(line);
    assertThat(editor.prompt().plain()).isEqualTo(prompt);
  }

  @Test
  void thePromptShowsTheTimeOfASlowLineOnly() {
    Iterator<Long> clock = List.of(0L, 2_500_000_000L, 0L, 1_900_000_000L).iterator();
    InteractiveSession timed = new InteractiveSession(repl.session(), clock::next);
    timed.execute("get missing");
    assertThat(timed.prompt().plain()).isEqualTo("project (main) ✗ 1 2.5s ❯ ");
    timed.execute("pwd");
    assertThat(timed.prompt().plain()).isEqualTo("project (main) ❯ ");
  }

  @Test
  void aliasesAndBuiltInsHaveColoursOfTheirOwnAlsoAfterAssignments() {
    editor.execute("alias l=login");
    editor.prompt();
    assertThat(editor.highlights("l; A=1 pwd; B=2"))
        .containsExactly(
            new HighlightRange(0, 1, Style.colour(5)), new HighlightRange(7, 10, Style.WARNING));
  }

  @Test
  void thePromptPrefersTheRegisteredName() {
    repl.project.load().config().addProject("shop", repl.project.root());
    assertThat(editor.prompt().plain()).isEqualTo("shop (main) ❯ ");
  }

  @Test
  void aBlankLineClearsTheStatus() {
    editor.execute("get missing");
    assertThat(editor.execute("")).isZero();
  }

  @Test
  void aBrokenTaskFileIsReportedOnce() {
    repl.project.write("jog.yml", "options: [");
    editor.prompt();
    editor.prompt();
    assertThat(repl.console.err()).containsOnlyOnce("jog: error: jog.yml");
  }

  @Test
  void aBrokenStoreIsReportedOnceAndTheEditorStillWorks() {
    repl.project.write("~/.config/jog/config.json", "{");
    assertThat(editor.prompt().plain()).isEqualTo("jog ❯ ");
    assertThat(editor.usesViKeys()).isFalse();
    assertThat(editor.history()).isEmpty();
    assertThat(editor.candidates("", "lo")).isEmpty();
    assertThat(editor.highlights("login")).isEmpty();
    assertThat(repl.console.err()).containsOnlyOnce("jog: error: ");
    assertThat(editor.execute("pwd")).isEqualTo(2);
  }

  @Test
  void theKeymapComesFromTheSettings() {
    assertThat(editor.usesViKeys()).isFalse();
    repl.project.load().config().set(Setting.KEYMAP, "vi");
    editor.prompt();
    assertThat(editor.usesViKeys()).isTrue();
  }

  @Test
  void historyOmitsLinesWithALeadingSpaceAndMasksSecrets() {
    List.of("pwd", " version", "", "set token abc").forEach(editor::execute);
    assertThat(editor.history()).containsExactly("pwd", "set token " + EnvVar.MASK);
  }

  @Test
  void aSecretStaysMaskedInAnotherProject() {
    repl.addApiProject();
    List.of("use api", "set token abc").forEach(editor::execute);
    assertThat(editor.history()).containsExactly("set token " + EnvVar.MASK);
  }

  @Test
  void theFirstWordOfEachPartIsStyledByWhatItIs() {
    assertThat(editor.highlights("login x; git; echo; time; nope && $x"))
        .containsExactly(
            new HighlightRange(0, 5, Style.HIGHLIGHT),
            new HighlightRange(9, 12, Style.SUCCESS),
            new HighlightRange(14, 18, Style.SUCCESS),
            new HighlightRange(20, 24, Style.SUCCESS),
            new HighlightRange(26, 30, Style.ERROR),
            new HighlightRange(34, 36, Style.PLAIN));
    assertThat(editor.highlights("if login; then login; fi")).isEmpty();
  }

  @Test
  void theEditorLearnsWhenALineAndTheSessionAreFinished() {
    assertThat(editor.isComplete("echo 'a")).isFalse();
    assertThat(editor.isComplete("exit")).isTrue();
    assertThat(editor.isFinished()).isFalse();
    editor.execute("exit");
    assertThat(editor.isFinished()).isTrue();
  }
}
