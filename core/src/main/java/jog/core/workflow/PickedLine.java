package jog.core.workflow;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.PlanDraft;
import jog.core.text.Line;
import jog.core.text.Printer;

/**
 * What {@code --pick} prints: the command line for a draft, from the folder that the user is in.
 */
final class PickedLine {
  private PickedLine() {}

  static void print(PlanDraft draft, RunOptions options, Printer out) {
    List<String> words = new ArrayList<>();
    if (draft.isDryRun()) {
      words.add("-n");
    }
    if (options.mode().assumeYes()) {
      words.add("-y");
    }
    if (options.quiet()) {
      words.add("-q");
    }
    if (options.timed()) {
      words.add("--time");
    }
    if (options.watch()) {
      words.add("--watch");
    }
    if (options.keepsInput()) {
      words.add("--keep-input");
    }
    options.output().ifPresent(style -> words.addAll(List.of("--output", style.key())));
    words.addAll(CommandLineWriter.words(draft.project(), draft.request(), draft.plan()));
    String line = CommandLineWriter.lineForAnyShell(draft.project().host().directory(), words);
    // A terminal would act on control characters; a shell's prompt needs them as they are.
    if (out.isTerminal()) {
      out.print(Line.of(line));
    } else {
      out.write(line + "\n");
    }
  }
}
