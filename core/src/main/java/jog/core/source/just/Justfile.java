package jog.core.source.just;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.problem.Location;

/**
 * What a justfile's text declares. Nothing in it is evaluated.
 *
 * @param aliases from each alias to the name of its recipe
 */
public record Justfile(
    List<RecipeHeader> recipes, Map<String, String> aliases, List<Import> imports) {
  /**
   * A recipe without its body.
   *
   * @param parameters as written, with their prefixes and defaults
   * @param attributes the names of its attributes, such as {@code private}
   */
  public record RecipeHeader(
      String name,
      String description,
      List<String> parameters,
      List<String> attributes,
      Location location) {}

  /**
   * An {@code import} or {@code mod} statement.
   *
   * @param module empty for an {@code import}
   * @param path empty if a module's file has the default name
   */
  public record Import(String module, String path) {}

  public static Justfile parse(String text, Path file) {
    return new JustfileParser(text, file).parse();
  }
}
