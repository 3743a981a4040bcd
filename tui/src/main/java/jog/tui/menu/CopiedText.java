package jog.tui.menu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.PlanDraft;
import jog.core.plan.Step;
import jog.core.shell.PosixQuoting;
import jog.core.text.ControlCharacters;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;

/** What Ctrl-Y and Alt-Y put on the clipboard. */
final class CopiedText {
  private CopiedText() {}

  /** The commands for Ctrl-Y. The jog line for Alt-Y, or if the plan has services or no command. */
  static String of(PlanDraft draft, KeyEvent event) {
    Host host = draft.project().host();
    List<Step.Run> runs = draft.plan().step().runs();
    if (event.key() == Key.ALT || runs.isEmpty() || draft.plan().hasServices()) {
      return CommandLineWriter.lineForAnyShell(
          host.directory(),
          CommandLineWriter.words(draft.project(), draft.request(), draft.plan()));
    }
    List<String> lines = new ArrayList<>();
    Path folder = host.directory();
    for (Step.Run run : runs) {
      if (!run.folder().equals(folder)) {
        folder = run.folder();
        lines.add("cd " + PosixQuoting.quoteForFishToo(folder.toString()));
      }
      lines.addAll(run.lines());
    }
    // A terminal may act on control characters when they are pasted.
    return String.join("\n", lines)
        .lines()
        .map(CopiedText::withoutControls)
        .collect(Collectors.joining("\n"));
  }

  private static String withoutControls(String line) {
    return Stream.of(line.split("\t", -1))
        .map(ControlCharacters::escape)
        .collect(Collectors.joining("\t"));
  }
}
