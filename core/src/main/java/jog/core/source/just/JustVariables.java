package jog.core.source.just;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;

/** Makes the questions for a recipe's required parameters. */
final class JustVariables {
  private static final String PLAIN_ALTERNATIVES = "[\\w-]++(?:\\|[\\w-]++)++";

  /** Flags, nested classes, most escapes and doubled operators mean other things in Rust. */
  private static final String DIFFERS_IN_JAVA =
      "(?s).*(?:\\(\\?[^:]|\\[[^\\]]*\\[|\\\\[^dws\\W]|\\\\[<>]|&&|--|~~|[+*?}]\\+).*";

  private static final int MAX_PATTERN_LENGTH = 500;

  private JustVariables() {}

  /**
   * The positional parameters come first, since words go to those first.
   *
   * @param evaluate gives the value of a constant expression
   */
  static List<Variable> of(
      Justfile.RecipeStatement recipe, Function<JustExpression, Optional<String>> evaluate) {
    List<Variable> variables = new ArrayList<>();
    List<Variable> options = new ArrayList<>();
    for (JustParameter parameter : recipe.parameters()) {
      if (parameter.needsValue()) {
        (parameter.isOption() ? options : variables)
            .add(toVariable(parameter, recipe.head().location(), evaluate));
      }
    }
    variables.addAll(options);
    return variables;
  }

  private static Variable toVariable(
      JustParameter parameter,
      Location location,
      Function<JustExpression, Optional<String>> evaluate) {
    Optional<String> pattern =
        parameter
            .keyword("pattern")
            .flatMap(evaluate)
            .filter(text -> text.length() <= MAX_PATTERN_LENGTH);
    List<String> choices =
        pattern
            .filter(text -> text.matches(PLAIN_ALTERNATIVES))
            .map(text -> List.of(text.split("\\|")))
            .orElse(List.of());
    return new Variable(
        parameter.name(),
        parameter.keyword("help").flatMap(evaluate).orElse(""),
        Variable.Type.TEXT,
        Optional.empty(),
        choices,
        Optional.empty(),
        choices.isEmpty() ? pattern.flatMap(text -> toRegex(text, location)) : Optional.empty(),
        /* secret= */ false,
        location);
  }

  /** Returns nothing where only just can tell what matches. It checks every answer anyway. */
  private static Optional<BoundedRegex> toRegex(String pattern, Location location) {
    if (pattern.matches(DIFFERS_IN_JAVA)) {
      return Optional.empty();
    }
    // Rust's classes, such as \w, go beyond ASCII.
    String flags = pattern.matches("(?s).*\\\\[dws].*") ? "(?U)" : "";
    try {
      return Optional.of(new BoundedRegex(flags + pattern, location));
    } catch (RefusalException invalidInJava) {
      return Optional.empty();
    }
  }
}
