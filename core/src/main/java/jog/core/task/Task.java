package jog.core.task;

import java.util.List;
import java.util.Optional;
import jog.core.problem.Location;

/**
 * A named, runnable entry of a task file.
 *
 * @param name the full name, with {@code :} between its levels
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

  /** Its commands as written, on one line; if it has none, the tasks that it runs. */
  public String commandLine() {
    return recipe.commandsAsWritten().isEmpty()
        ? flow.summary()
        : onOneLine(String.join(" && ", recipe.commandsAsWritten()).strip());
  }

  /** A line break becomes a semicolon only where it ends a command. */
  private static String onOneLine(String script) {
    if (script.indexOf('\n') < 0) {
      return script;
    }
    return script
        .replaceAll("[ \\t]*\\\\\n\\s*", " ")
        .replaceAll("(?<=[|&;({]|\\bthen|\\bdo|\\belse|\\bin)[ \\t]*\n\\s*", " ")
        .replaceAll("[ \\t]*\n\\s*", "; ");
  }

  /** What to show beside its name: the description, or else the command. */
  public String summary() {
    return metadata.description().isEmpty()
        ? commandLine()
        : metadata.description().strip().replace('\n', ' ');
  }

  /** The description, unless it only stands for the commands that another tool will run. */
  public String descriptionBesideCommands() {
    Optional<Delegation> delegation = recipe.delegation();
    boolean repeatsBody =
        delegation.isPresent()
            && metadata.description().equals(String.join(" && ", delegation.get().body()));
    return repeatsBody ? "" : metadata.description();
  }

  /** Whether this is the placeholder for a source that the user has not trusted. */
  public boolean isLocked() {
    return recipe instanceof LockedRecipe;
  }

  public Task withVisibility(Metadata.Visibility visibility) {
    return new Task(
        name, source, location, metadata.withVisibility(visibility), recipe, variables, flow);
  }

  /** Its name without the prefix of a fallback source. */
  public String shortName() {
    return source.isFallback() && name.startsWith(source.prefix())
        ? name.substring(source.prefix().length())
        : name;
  }
}
