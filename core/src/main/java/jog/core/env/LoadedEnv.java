package jog.core.env;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/**
 * What a set of files gives.
 *
 * @param files those that were read, the lowest first
 * @param unevaluated JavaScript files, which are read only for a real run
 */
public record LoadedEnv(
    List<Value> values, List<Path> files, List<Path> unevaluated, List<Problem> warnings) {
  /**
   * One variable.
   *
   * @param overriddenLocations the lower files' lines for it
   * @param overriddenByEnvironment whether the inherited environment has it, and so wins
   */
  public record Value(
      String name,
      String value,
      Location location,
      List<Location> overriddenLocations,
      boolean overriddenByEnvironment) {}

  /** By name, whether or not the environment outranks them. */
  public Map<String, String> byName() {
    Map<String, String> byName = new LinkedHashMap<>();
    values.forEach(each -> byName.put(each.name, each.value));
    return byName;
  }
}
