package jog.core.report.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.task.Delegation;

/**
 * What one task does, in order.
 *
 * @param delegation present if another tool runs the commands
 */
public record Outline(
    List<Call> before, List<Command> commands, List<Call> after, Optional<Delegation> delegation) {
  /**
   * Text that one shell reads, or code.
   *
   * @param calls by the line of the text, from 0
   */
  public record Command(String text, boolean isShell, Map<Integer, List<Call>> calls) {}

  /** All that it needs and calls, in order. */
  public List<Call> calls() {
    List<Call> calls = new ArrayList<>(before);
    commands.forEach(command -> command.calls().values().forEach(calls::addAll));
    calls.addAll(after);
    return calls;
  }
}
