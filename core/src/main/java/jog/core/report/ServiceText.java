package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import jog.core.plan.Readiness;
import jog.core.plan.Step;
import jog.core.task.ServiceSettings;
import jog.core.text.Line;
import jog.core.text.Style;

/** Words the rules of a service, for dry runs and for Markdown. */
final class ServiceText {
  private ServiceText() {}

  static List<Line> ready(Step.Service service) {
    Readiness readiness = service.readiness();
    String when = "when " + readiness.describe();
    if (readiness.isEmpty()) {
      when = service.stop().isPresent() ? "when it has exited with 0" : "once started";
    }
    boolean waits = !readiness.isEmpty() || service.stop().isPresent();
    Line limit =
        Line.of(
            waits ? "  within " + Readiness.formatMillis(readiness.timeoutMillis()) : "",
            Style.DIM);
    List<Line> lines = new ArrayList<>(List.of(Line.of("ready ", Style.BOLD).add(when).add(limit)));
    if (service.has(Step.Service.Option.RESTART)) {
      lines.add(Line.of("restarts", Style.BOLD).add(" after a crash"));
    }
    return lines;
  }

  /** Its keys with their values, as in "port: 80". */
  static List<String> asWritten(ServiceSettings service) {
    List<String> parts = new ArrayList<>();
    addIfSet(parts, "port", service.port());
    addIfSet(parts, "url", service.url());
    addIfSet(parts, "log", service.log());
    addIfSet(parts, "command", service.command());
    if (service.timeoutMillis() != ServiceSettings.DEFAULT_TIMEOUT_MILLIS) {
      parts.add("timeout: " + Readiness.formatMillis(service.timeoutMillis()));
    }
    addIfSet(parts, "restart", service.restart() ? "true" : "");
    addIfSet(parts, "reuse", service.reuse() ? "true" : "");
    addIfSet(parts, "stop", service.stop());
    return parts;
  }

  private static void addIfSet(List<String> parts, String key, String value) {
    if (!value.isEmpty()) {
      parts.add(key + ": " + value.strip());
    }
  }
}
