package jog.core.source.cbf;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.ServiceSettings;
import jog.core.task.Variable;

/** Parses {@code service}. A mistake is an error, since it would make a service seem ready. */
record ServiceParser(NodeValidator validator) {
  private static final String KEY = "service";
  private static final String DURATION = "([0-9]{1,6}(?:\\.[0-9]{1,3})?) ?(ms|s|m|h|)";

  Optional<ServiceSettings> parse(Node entry) {
    Node service = entry.get(KEY);
    if (!(service instanceof Node.Mapping)) {
      Optional<Boolean> enabled = service.text().flatMap(Variable::parseBoolean);
      if (enabled.isEmpty()) {
        validator.error(service.location(), new CbfProblem.NotAService());
      }
      if (!enabled.orElse(false)) {
        return Optional.empty();
      }
    } else {
      checkKeys(service);
    }
    if (!entry.has("command") && !entry.has("series") && !entry.has("parallel")) {
      validator.error(service.location(), new CbfProblem.ServiceRunsNothing());
    }
    boolean reuse = validator.booleanAt(service, "reuse");
    if (reuse && !service.has("port") && !service.has("url") && !service.has("command")) {
      validator.error(service.get("reuse").location(), new CbfProblem.ReuseWithoutProbe());
    }
    return Optional.of(
        new ServiceSettings(
            service.location(),
            checkedText(service, "port", ServiceSettings::parsePort),
            checkedText(service, "url", ServiceSettings::parseUrl),
            checkedText(service, "log", ServiceSettings::parseLogRegex),
            validator.textAt(service, "command").orElse(""),
            parseTimeout(service),
            validator.booleanAt(service, "restart"),
            reuse,
            validator.textAt(service, "stop").orElse("")));
  }

  private void checkKeys(Node service) {
    for (Node.Field field : validator.fields(service, new ValueOf(KEY))) {
      if (field.key().startsWith("x-")) {
        continue;
      }
      if (!CbfKeys.SERVICE.contains(field.key())) {
        validator.error(field.location(), new CbfProblem.UnknownServiceKey(field.key()));
      } else if (field.value() instanceof Node.Empty
          || field.value().text().filter(String::isBlank).isPresent()) {
        validator.error(field.location(), new CbfProblem.EmptyServiceKey(field.key()));
      }
    }
  }

  /** A text with a placeholder is checked once that is filled in. */
  private String checkedText(Node service, String key, BiConsumer<String, Location> check) {
    String text = validator.textAt(service, key).orElse("");
    try {
      if (!text.isBlank() && Placeholders.bracedNames(text).isEmpty()) {
        check.accept(text, service.get(key).location());
      }
    } catch (RefusalException invalid) {
      invalid.problems().forEach(validator::report);
    }
    return text;
  }

  private long parseTimeout(Node service) {
    String text = validator.textAt(service, "timeout").orElse("");
    if (text.isBlank()) {
      return ServiceSettings.DEFAULT_TIMEOUT_MILLIS;
    }
    Matcher duration = Pattern.compile(DURATION).matcher(text);
    long millis =
        duration.matches()
            ? Math.round(Double.parseDouble(duration.group(1)) * millisIn(duration.group(2)))
            : 0;
    if (millis == 0) {
      validator.error(service.get("timeout").location(), new CbfProblem.InvalidTimeout(text));
    }
    return millis;
  }

  private static int millisIn(String unit) {
    return switch (unit) {
      case "ms" -> 1;
      case "m" -> 60_000;
      case "h" -> 3_600_000;
      default -> 1000;
    };
  }
}
