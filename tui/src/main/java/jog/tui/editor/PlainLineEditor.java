package jog.tui.editor;

import java.util.Optional;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.tui.prompt.PlainPrompter;

/** Reads the REPL's lines with only the terminal's own line editing. */
public record PlainLineEditor(PlainPrompter prompter, SignalSource signals) {
  public void run(LineHandler handler) {
    // Ctrl-C must not end the session, but the other signals do.
    SignalSource.Subscription ignoringCtrlC =
        signals.subscribe(
            signal -> {
              if (signal != Signal.INT) {
                Runtime.getRuntime().exit(signal.status());
              }
            });
    try (ignoringCtrlC) {
      String text = "";
      while (!handler.isFinished()) {
        Optional<String> line = prompter.ask(text.isEmpty() ? handler.prompt().plain() : "… ");
        if (line.isEmpty()) {
          return;
        }
        text += line.get();
        if (handler.isComplete(text)) {
          handler.execute(text);
          text = "";
        } else {
          text += "\n";
        }
      }
    }
  }
}
