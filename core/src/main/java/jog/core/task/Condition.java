package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.host.Os;

/**
 * A {@code when} or {@code unless}. It holds if all its parts do.
 *
 * @param env the values that each variable may have; none for any value that is not empty
 * @param exists paths, from the task's folder
 */
public record Condition(
    boolean unless, Map<String, List<String>> env, List<Os> os, List<String> exists) {
  /** Whether the parts hold that are judged when the plan is made. */
  public boolean matchesOsAndEnv(Host host) {
    return (os.isEmpty() || os.contains(host.os()))
        && env.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue().isEmpty()
                        ? host.hasNonEmptyEnv(each.getKey())
                        : each.getValue().contains(host.nonEmptyEnv(each.getKey()).orElse("")));
  }

  /** Whether the task is skipped, whatever files there are. */
  public boolean skipsAtPlanTime(Host host) {
    return unless ? exists.isEmpty() && matchesOsAndEnv(host) : !matchesOsAndEnv(host);
  }

  public String describe() {
    List<String> parts = new ArrayList<>();
    if (!os.isEmpty()) {
      parts.add("the OS is " + os.stream().map(Os::key).collect(Collectors.joining(" or ")));
    }
    env.forEach(
        (name, values) ->
            parts.add(
                name
                    + " is "
                    + (values.isEmpty()
                        ? "set"
                        : values.stream()
                            .map(value -> value.isEmpty() ? "empty" : value)
                            .collect(Collectors.joining(" or ")))));
    exists.forEach(path -> parts.add(path + " exists"));
    return (unless ? "not when " : "only when ") + String.join(" and ", parts);
  }
}
