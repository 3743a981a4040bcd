package jog.core.task;

import java.util.ArrayList;
import java.util.List;

/**
 * What another tool will do for a task, as its file has it. Nothing is run or expanded to find it.
 *
 * @param reason why jog does not run it itself; empty where that tool always runs its tasks
 */
public record Delegation(
    String tool,
    String reason,
    List<String> parameters,
    List<String> prerequisites,
    List<String> body) {
  /** For a task of which nothing more is known. */
  public static Delegation to(String tool, String reason) {
    return new Delegation(tool, reason, List.of(), List.of(), List.of());
  }

  /** The body's lines with spaces for the tabs that indent them, which a display would escape. */
  public List<String> bodyForDisplay() {
    List<String> lines = new ArrayList<>();
    for (String command : body) {
      for (String line : command.split("\n")) {
        int indent = line.length() - line.stripLeading().length();
        lines.add(line.substring(0, indent).replace("\t", "  ") + line.substring(indent));
      }
    }
    return lines;
  }
}
