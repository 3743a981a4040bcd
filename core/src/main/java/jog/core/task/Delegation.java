package jog.core.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What another tool will do for a task, as its file has it. Nothing is run or expanded to find it.
 *
 * @param reason why jog does not run it itself; empty where that tool always runs its tasks
 * @param folder where the body runs; empty unless that is certain
 * @param taskNames the task of the same file that a prerequisite or a command stands for, where
 *     that is not the prerequisite's own text
 */
public record Delegation(
    String tool,
    String reason,
    List<String> parameters,
    List<String> prerequisites,
    List<String> body,
    Syntax syntax,
    Optional<Path> folder,
    Map<String, String> taskNames) {
  /** How the tool reads a body. */
  public enum Syntax {
    /** Each command gets a shell of its own. */
    COMMANDS,
    /** One shell reads it all. */
    SCRIPT,
    /** It is not for a shell. */
    CODE
  }

  public Delegation(
      String tool,
      String reason,
      List<String> parameters,
      List<String> prerequisites,
      List<String> body) {
    this(
        tool, reason, parameters, prerequisites, body, Syntax.COMMANDS, Optional.empty(), Map.of());
  }

  /** For a task of which nothing more is known. */
  public static Delegation to(String tool, String reason) {
    return new Delegation(tool, reason, List.of(), List.of(), List.of());
  }

  public Delegation withSyntax(Syntax other) {
    return new Delegation(tool, reason, parameters, prerequisites, body, other, folder, taskNames);
  }

  public Delegation runningIn(Path other) {
    return new Delegation(
        tool, reason, parameters, prerequisites, body, syntax, Optional.of(other), taskNames);
  }

  public Delegation withTaskNames(Map<String, String> names) {
    return new Delegation(tool, reason, parameters, prerequisites, body, syntax, folder, names);
  }

  /** The body for display, in the pieces that are each read as a whole. */
  public List<String> commands() {
    List<String> commands = new ArrayList<>();
    StringJoiner command = new StringJoiner("\n");
    for (int i = 0; i < body.size(); i++) {
      displayLines(body.get(i)).forEach(command::add);
      if (i == body.size() - 1 || (syntax != Syntax.SCRIPT && !body.get(i).endsWith("\\"))) {
        commands.add(command.toString());
        command = new StringJoiner("\n");
      }
    }
    return commands;
  }

  /** The body's lines with spaces for the tabs that indent them, which a display would escape. */
  public List<String> bodyForDisplay() {
    List<String> lines = new ArrayList<>();
    body.forEach(command -> lines.addAll(displayLines(command)));
    return lines;
  }

  private static List<String> displayLines(String command) {
    List<String> lines = new ArrayList<>();
    for (String line : command.split("\n")) {
      int indent = line.length() - line.stripLeading().length();
      lines.add(line.substring(0, indent).replace("\t", "  ") + line.substring(indent));
    }
    return lines;
  }
}
