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
    Source source,
    Location at,
    About about,
    Recipe recipe,
    List<Variable> variables,
    Flow flow) {
  public Task {
    variables = List.copyOf(variables);
  }

  public Task(String name, Source source, Location at, About about, Recipe recipe) {
    this(name, source, at, about, recipe, List.of(), Flow.NONE);
  }

  /** Its commands as written, on one line. */
  public String commandLine() {
    return recipe.written().isEmpty()
        ? flow.summary()
        : String.join(" && ", recipe.written()).strip().replace("\n", "; ");
  }

  /** What to show beside its name: the description, or else the command. */
  public String summary() {
    return about.description().isEmpty()
        ? commandLine()
        : about.description().strip().replace('\n', ' ');
  }

  public boolean isLocked() {
    return recipe instanceof Locked;
  }
}
