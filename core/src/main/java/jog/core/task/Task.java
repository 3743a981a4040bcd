package jog.core.task;

import java.util.List;
import jog.core.problem.Location;

/**
 * Something that can be run.
 *
 * @param name the full name, its path joined with {@code :}
 */
public record Task(
    String name,
    SourceKind source,
    Location location,
    Metadata metadata,
    Recipe recipe,
    List<Variable> variables,
    TaskFlow flow) {
  public Task {
    variables = List.copyOf(variables);
  }

  public Task(String name, SourceKind source, Location location, Metadata metadata, Recipe recipe) {
    this(name, source, location, metadata, recipe, List.of(), TaskFlow.NONE);
  }

  /** Its commands as written, on one line. */
  public String commandLine() {
    return recipe.commandsAsWritten().isEmpty()
        ? flow.summary()
        : String.join(" && ", recipe.commandsAsWritten()).strip().replace("\n", "; ");
  }

  /** What to show beside its name: the description, or else the command. */
  public String summary() {
    return metadata.description().isEmpty()
        ? commandLine()
        : metadata.description().strip().replace('\n', ' ');
  }

  public boolean isLocked() {
    return recipe instanceof LockedRecipe;
  }
}
