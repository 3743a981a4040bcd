package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The probes of a service, all of which must pass. A text is empty where there is no such probe.
 *
 * @param log a text, or a {@code /regex/}, to find in the service's output
 * @param command succeeds once the service is ready
 */
public record Readiness(
    String port, String url, String log, Optional<Step.Run> command, long timeoutMillis) {

  public boolean isEmpty() {
    return log.isEmpty() && !canBePolled();
  }

  /** Whether it has a probe that works without the service's output. */
  public boolean canBePolled() {
    return !port.isEmpty() || !url.isEmpty() || command.isPresent();
  }

  public Readiness withoutLog() {
    return new Readiness(port, url, "", command, timeoutMillis);
  }

  /** As in "port 80 is open and `curl x` succeeds". */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (!port.isEmpty()) {
      parts.add("port " + port + " is open");
    }
    if (!url.isEmpty()) {
      parts.add(url + " answers");
    }
    if (!log.isEmpty()) {
      parts.add("it prints `" + log + "`");
    }
    command.ifPresent(
        run -> parts.add("`" + String.join("; ", run.lines()).strip() + "` succeeds"));
    return String.join(" and ", parts);
  }

  /** A timeout or a pause, as in {@code 90s} or {@code 250ms}. */
  public static String formatMillis(long millis) {
    return millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
  }
}
