package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.host.Os;

/**
 * A {@code when} or {@code unless} key. It holds if all its parts do.
 *
 * @param unless whether the task is skipped, rather than run, when the condition holds
 * @param env the accepted values of each variable; an empty list accepts any non-empty value
 * @param exists paths that must exist, relative to the task's folder
 */
public record Condition(
    boolean unless, Map<String, List<String>> env, List<Os> os, List<String> exists) {
  /** Whether {@code os} and {@code env} hold. {@code exists} is only checked at run time. */
  public boolean matchesOsAndEnv(Host host) {
    if (!os.isEmpty() && !os.contains(host.os())) {
      return false;
    }
    for (Map.Entry<String, List<String>> variable : env.entrySet()) {
      if (!hasAcceptedValue(host, variable.getKey(), variable.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the task is skipped regardless of which files exist. */
  public boolean skipsAtPlanTime(Host host) {
    return unless ? exists.isEmpty() && matchesOsAndEnv(host) : !matchesOsAndEnv(host);
  }

  /** The condition as a phrase, such as "only when CI is set". */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (!os.isEmpty()) {
      parts.add("the OS is " + os.stream().map(Os::key).collect(Collectors.joining(" or ")));
    }
    env.forEach((name, accepted) -> parts.add(name + " is " + describeValues(accepted)));
    exists.forEach(path -> parts.add(path + " exists"));
    return (unless ? "not when " : "only when ") + String.join(" and ", parts);
  }

  private static boolean hasAcceptedValue(Host host, String name, List<String> accepted) {
    return accepted.isEmpty()
        ? host.hasNonEmptyEnv(name)
        : accepted.contains(host.nonEmptyEnv(name).orElse(""));
  }

  private static String describeValues(List<String> accepted) {
    if (accepted.isEmpty()) {
      return "set";
    }
    return accepted.stream()
        .map(value -> value.isEmpty() ? "empty" : value)
        .collect(Collectors.joining(" or "));
  }
}
