package jog.core.env;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/**
 * The result of loading a list of environment files.
 *
 * @param files the files that were read, lowest precedence first
 * @param unevaluated JavaScript files that have not been run, as in a dry run
 */
public record LoadedEnv(
    List<Value> values, List<Path> files, List<Path> unevaluated, List<Problem> warnings) {
  /**
   * One variable.
   *
   * @param overriddenLocations its earlier definitions
   * @param overriddenByEnvironment whether the inherited environment sets it too, which takes
   *     precedence
   */
  public record Value(
      String name,
      String value,
      Location location,
      List<Location> overriddenLocations,
      boolean overriddenByEnvironment) {}

  /** The files' values, including those that the environment overrides. */
  public Map<String, String> byName() {
    Map<String, String> byName = new LinkedHashMap<>();
    values.forEach(variable -> byName.put(variable.name, variable.value));
    return byName;
  }
}
