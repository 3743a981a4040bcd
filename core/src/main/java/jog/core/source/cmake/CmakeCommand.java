package jog.core.source.cmake;

import java.util.List;
import jog.core.problem.Location;

/**
 * One call in a CMake file.
 *
 * @param name in lower case
 * @param arguments without their quotes, and with no variable expanded
 */
record CmakeCommand(String name, List<String> arguments, Location location) {
  /** Empty if it has no arguments. */
  String firstArgument() {
    return arguments.isEmpty() ? "" : arguments.get(0);
  }

  boolean enablesTesting() {
    return name.equals("enable_testing")
        || (name.equals("include") && firstArgument().equals("CTest"));
  }
}
