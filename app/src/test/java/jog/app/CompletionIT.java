package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import jog.app.cli.Flag;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      bash # bash --norc    # eval "$(jog --completion bash)"
      zsh  # zsh -f         # autoload compinit; compinit -u -D; source <(jog --completion zsh)
      fish # fish --private # jog --completion fish | source
      """)
  void completesInARealShell(String shell, String start, String load) {
    Prerequisites.program(shell);
    box.copy("scripts-examples/shop")
        .write("notes.txt", "")
        .write("../home/.local/share/fish/generated_completions/none", "")
        .jog("--add-project", "store", ".")
        .ok();
    Tmux terminal =
        box.terminal(120, 40).enter(start).enter(load + "; echo loaded").awaitLine("loaded");
    for (List<String> each :
        List.of(
            List.of("test:u", "test:unit"),
            List.of("--dry", "--dry-run"),
            List.of("@st", "@store"),
            List.of("deploy u", "deploy us"),
            List.of("--color al", "--color always"),
            List.of("test in", "test integration"),
            List.of("lint no", "lint notes.txt"),
            List.of("--set region=e", "--set region=eu"))) {
      terminal
          .type("jog " + each.get(0))
          .press("Tab")
          .await("jog " + each.get(1))
          .press("C-u")
          .awaitGone("jog " + each.get(1));
    }
    terminal
        .type("jog test:")
        .press("Tab")
        .press(shell.equals("bash") ? "Tab" : "")
        .await("Needs Docker");
  }

  @Test
  void theManPageHasEveryFlag() throws IOException {
    assertThat(
            Files.readString(Sandbox.INSTALLED.resolve("share/man/man1/jog.1")).replace("\\-", "-"))
        .startsWith(".TH JOG 1")
        .contains(Stream.of(Flag.values()).map(Flag::usage).toList());
  }
}
