package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.exec.output.OutputStyle;
import jog.core.plan.PlanOptions;
import jog.core.source.npm.WorkspaceSettings;
import jog.core.task.EnvVar;
import jog.core.workflow.RunOptions;

/** How pnpm would run scripts, by its flags and then its settings. */
record PnpmOptions(PnpmArguments arguments, WorkspaceSettings settings) {
  private static final int MAX_DEFAULT_CONCURRENCY = 4;
  private static final int NEWEST_KNOWN_PNPM = 10;

  /** Settings that change which scripts run, or add a step, and that jog does not have. */
  private static final List<String> UNSUPPORTED_SETTINGS =
      List.of("filter", "filter-prod", "required-scripts", "resume-from", "report-summary");

  private Optional<String> get(String key) {
    return arguments.option(key).or(() -> settings.get(key));
  }

  boolean isOn(String key) {
    return !get(key).orElse("false").equals("false");
  }

  boolean isOff(String key) {
    return get(key).orElse("").equals("false");
  }

  /** Returns what in the project keeps jog from choosing packages as its pnpm would. */
  Optional<DialectProblem.PnpmNeeded> unsupportedForMembers() {
    if (settings.pnpmMajor() != NEWEST_KNOWN_PNPM) {
      return Optional.of(new DialectProblem.PnpmWorkspaceVersion(settings.pnpmMajor()));
    }
    return UNSUPPORTED_SETTINGS.stream()
        .filter(settings::isOn)
        .findFirst()
        .map(DialectProblem.PnpmSetting::new);
  }

  /** Zero or less leaves that many cores unused. */
  int concurrency() {
    int cores = Runtime.getRuntime().availableProcessors();
    String value = get("workspace-concurrency").orElse("");
    if (value.equals("Infinity")) {
      return Integer.MAX_VALUE;
    } else if (!value.matches("-?\\d{1,9}")) {
      return Math.min(MAX_DEFAULT_CONCURRENCY, cores);
    }
    int count = Integer.parseInt(value);
    return count > 0 ? count : Math.max(1, cores + count);
  }

  boolean isSilent() {
    return get("reporter").orElse("").equals("silent")
        || get("loglevel").orElse("").equals("silent");
  }

  PlanOptions planOptions() {
    List<EnvVar> environment = new ArrayList<>();
    // A pnpm that a script calls takes these over.
    for (String key : List.of("reporter", "loglevel")) {
      arguments
          .option(key)
          .ifPresent(value -> environment.add(EnvVar.implicit("npm_config_" + key, value, "pnpm")));
    }
    return PlanOptions.DEFAULT
        .withEnvironment(environment)
        .withConcurrency(new PlanOptions.Concurrency(0, /* keepGoing= */ isOff("bail")));
  }

  RunOptions runOptions() {
    RunOptions options = RunOptions.DEFAULT.withQuiet(isSilent());
    if (isOn("aggregate-output")) {
      return options.withOutput(OutputStyle.GROUP);
    } else if (isOn("reporter-hide-prefix")) {
      return options.withOutput(OutputStyle.RAW);
    }
    return isOn("stream") && arguments.isRecursive()
        ? options.withOutput(OutputStyle.PREFIX)
        : options;
  }
}
