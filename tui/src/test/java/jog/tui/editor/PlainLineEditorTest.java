package jog.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.testing.TestProject;
import jog.tui.MemoryTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainLineEditorTest {
  private final FakeLineHandler handler = new FakeLineHandler();
  private final List<Consumer<Signal>> subscribers = new ArrayList<>();

  @TempDir Path folder;

  private String run(String typed) {
    MemoryTerminal terminal = new MemoryTerminal(new TestProject(folder).host(), typed);
    SignalSource signals =
        subscriber -> {
          subscribers.add(subscriber);
          return subscribers::clear;
        };
    new PlainLineEditor(terminal.prompter(), signals).run(handler);
    return terminal.output();
  }

  @Test
  void joinsContinuedLinesUntilTheSessionEnds() {
    assertThat(run("echo \"a\nb\"\nexit\nnever\n")).isEqualTo("100%N> … 100%N> ");
    assertThat(handler.entered()).containsExactly("echo \"a\nb\"", "exit");
  }

  @Test
  void anIncompleteLineIsNotRunAtTheEndOfTheInput() {
    run("one\necho \"a\n");
    assertThat(handler.entered()).containsExactly("one");
  }

  @Test
  void ctrlCIsIgnoredOnlyDuringTheSession() {
    handler.onLine = () -> subscribers.get(0).accept(Signal.INT);
    run("one\ntwo\n");
    assertThat(handler.entered()).containsExactly("one", "two");
    assertThat(subscribers).isEmpty();
  }
}
