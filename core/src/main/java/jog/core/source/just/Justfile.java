package jog.core.source.just;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/**
 * What one justfile's text declares. Nothing in it is evaluated.
 *
 * @param problems errors, and a warning for each place that is not understood
 */
public record Justfile(List<Statement> statements, List<Problem> problems) {
  public static Justfile parse(String text, Path file) {
    return new JustfileParser(text, file).parse();
  }

  /** The names of the recipes, for every system. */
  public List<String> recipeNames() {
    return statements.stream()
        .filter(RecipeStatement.class::isInstance)
        .map(statement -> statement.head().name())
        .toList();
  }

  sealed interface Statement {
    Head head();
  }

  /**
   * What all statements have.
   *
   * @param comment the comment directly above it
   */
  record Head(String name, JustAttributes attributes, String comment, Location location) {
    /** For a recipe or an alias. A module is private only by its attribute. */
    boolean isPrivate() {
      return name.startsWith("_") || attributes.has("private");
    }
  }

  /**
   * A recipe.
   *
   * @param references the variables that it uses, its parameters among them
   */
  record RecipeStatement(
      Head head,
      List<JustParameter> parameters,
      List<Dependency> dependencies,
      Body body,
      List<JustExpression.Reference> references)
      implements Statement {}

  /**
   * A recipe that another runs before or after itself.
   *
   * @param path the modules that lead to it, then its name
   */
  record Dependency(List<String> path, int argumentCount, String written, Location location) {}

  /**
   * A recipe's lines, without its indentation.
   *
   * @param extraIndentation the first line that is indented further, which only a script may have
   */
  record Body(List<String> lines, Optional<Location> extraIndentation) {}

  record AliasStatement(Head head, List<String> target) implements Statement {}

  record Assignment(Head head, JustExpression value, List<JustExpression.Reference> references)
      implements Statement {}

  record SetStatement(Head head, boolean isOn) implements Statement {}

  record ImportStatement(Head head, JustExpression path, boolean isOptional) implements Statement {}

  record ModuleStatement(Head head, Optional<JustExpression> path, boolean isOptional)
      implements Statement {}
}
