package jog.core.source.python;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Collects the tasks of one Python source. */
public final class PythonTasks {
  private final SourceKind kind;
  private final Path file;
  private final PrefixedTasks tasks;

  public PythonTasks(SourceKind kind, Path file) {
    this.kind = kind;
    this.file = file;
    this.tasks = new PrefixedTasks(kind, file);
  }

  /** The entries of a table of tasks, with a warning if it is something else. */
  public Collection<Node.Field> entries(Node table, String key) {
    if (!(table instanceof Node.Mapping || table instanceof Node.Empty)) {
      tasks.warn(table.location(), new PythonProblem.NotATable(key));
    }
    return table.fields();
  }

  /** Warns of a definition that is a number, a date or a boolean, which no tool accepts. */
  public void checkCommand(Node.Field field) {
    if (field.value() instanceof Node.Scalar scalar && !scalar.isString() && isToml(field)) {
      tasks.warn(field.location(), new PythonProblem.NoCommand(field.key()));
    }
  }

  private static boolean isToml(Node.Field field) {
    return FilePaths.name(field.location().file()).endsWith(".toml");
  }

  /** Adds a task of the file. One with no description shows its own commands. */
  public void addDeclared(
      String name,
      Location location,
      Metadata metadata,
      PythonCommand command,
      Delegation definition) {
    String description =
        metadata.description().isBlank()
            ? String.join(" && ", definition.body())
            : metadata.description();
    tasks.add(
        name,
        location,
        new Metadata(description, "", List.of(), metadata.visibility(), metadata.section()),
        recipe(name, command, definition));
  }

  /** The metadata of a task with a description, which is hidden or not. */
  public static Metadata metadata(String description, boolean isHidden) {
    return Metadata.ofDescription(description)
        .withVisibility(isHidden ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED);
  }

  void addConventional(String name, String description, PythonCommand command) {
    tasks.add(name, Location.of(file), Metadata.ofDescription(description), recipe(name, command));
  }

  /** As {@link PrefixedTasks#passOtherNames}. */
  public void passOtherNames(
      Function<String, PythonCommand> commandFor, String listingName, PythonCommand listing) {
    tasks.passOtherNames(
        name -> recipe(name, commandFor.apply(name)), listingName, recipe(listingName, listing));
  }

  public void warn(Problem problem) {
    tasks.warn(problem);
  }

  private Recipe recipe(String name, PythonCommand command) {
    return recipe(name, command, Delegation.to(command.tool(), ""));
  }

  private Recipe recipe(String name, PythonCommand command, Delegation definition) {
    return new PythonRecipe(tasks.fullName(name), command, folder(), definition);
  }

  SourceKind kind() {
    return kind;
  }

  public Path folder() {
    return FilePaths.parent(file);
  }

  public TaskFile toFile() {
    return tasks.toFile();
  }
}
