package jog.tui.prompt;

import java.util.List;
import jog.core.exec.process.CapturedCommand;

/** What a {@code choices-from} command gave. */
record FetchedChoices(CapturedCommand.Result result) {
  /** Its distinct lines; none if it failed. */
  List<String> choices() {
    return result.status() != 0
        ? List.of()
        : result
            .output()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .distinct()
            .toList();
  }

  String whyNoChoices() {
    return (result.status() == 0
            ? "No choices were found"
            : "The choices could not be listed (" + result.lastError() + ")")
        + ". Type the answer.";
  }
}
