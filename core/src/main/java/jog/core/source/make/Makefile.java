package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;

/** The targets and includes of a Makefile, except those whose names contain a variable. */
public record Makefile(List<Rule> rules, List<String> includes) {
  /**
   * One target of a rule.
   *
   * @param description the text after {@code ##} on its line, or else the comment above it
   */
  public record Rule(String target, String description, Location location) {}

  public static Makefile parse(String text, Path file) {
    return new MakefileParser(file).parse(text);
  }
}
