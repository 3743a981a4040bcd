package jog.tui.prompt;

import java.util.List;
import jog.core.exec.process.CapturedCommand;
import jog.core.task.Variable;

/** The result of a {@code choices-from} command. */
record FetchedChoices(CapturedCommand.Result result) {
  /** The distinct non-blank lines of its output; none if it failed. */
  List<String> choices() {
    if (result.status() != 0) {
      return List.of();
    }
    return result
        .output()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .distinct()
        .toList();
  }

  /** Tells the user why there is no list to choose from. */
  String fallbackNotice(Variable variable) {
    String reason =
        result.status() == 0
            ? "No choices were found."
            : "The choices could not be listed (" + result.lastError() + ").";
    return reason
        + (variable.multiple() ? " Type them, separated by commas." : " Type the answer.");
  }
}
