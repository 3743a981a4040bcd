package jog.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.problem.Refusal;
import jog.core.run.Manner;
import jog.core.source.Scope;
import jog.core.task.EnvVar;
import jog.core.task.Source;
import jog.core.text.Console;

/** jog's own command line, as the values that the core takes. */
final class CommandLine {
  private final Given given;
  private final List<EnvVar> environment;

  /**
   * @param environment what a dialect adds to every process
   */
  CommandLine(List<String> words, List<EnvVar> environment) {
    this.given = Flag.grammar().parse(words, soFar -> soFar.has(Flag.LIST) || soFar.has(Flag.JSON));
    this.environment = environment;
    if (given.has(Flag.AS)) {
      throw new Refusal(
          "`--as` must be the first word", "All that follows the tool's name is that tool's.");
    }
  }

  boolean has(Flag flag) {
    return given.has(flag);
  }

  Optional<String> value(Flag flag) {
    return given.value(flag);
  }

  List<String> words() {
    return given.words();
  }

  /** Whether the JVM has to stay while tasks run, whatever they are. */
  boolean needsSupervisor() {
    return has(Flag.TIME);
  }

  Host host(Host started) {
    Host host = started;
    for (String folder : given.values(Flag.DIRECTORY)) {
      host = host.in(host.resolve(folder));
    }
    return host;
  }

  Console console(Console found) {
    return switch (value(Flag.COLOR).orElse("auto")) {
      case "auto" -> found;
      case "always" -> found.withColour(true);
      case "never" -> found.withColour(false);
      default -> throw new Refusal("`--color` takes auto, always or never", "");
    };
  }

  Scope scope(Host host) {
    List<String> hidden = new ArrayList<>();
    for (String names : given.values(Flag.HIDE)) {
      hidden.addAll(List.of(names.split(",")));
    }
    return new Scope(
        value(Flag.FILE).map(host::resolve), value(Flag.FROM).map(Source::named), hidden);
  }

  Options options() {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String answer : given.values(Flag.SET)) {
      int equals = answer.indexOf('=');
      if (equals < 1) {
        throw new Refusal("`--set` takes NAME=VALUE", "");
      }
      answers.put(answer.substring(0, equals), answer.substring(equals + 1));
    }
    return new Options(
        answers,
        value(Flag.SHELL).filter(shell -> !shell.isBlank()),
        !has(Flag.NO_HOOKS),
        has(Flag.IGNORE_ERRORS),
        environment);
  }

  Manner manner() {
    return new Manner(
        new Interview.Mode(has(Flag.DRY_RUN), has(Flag.YES)),
        has(Flag.QUIET),
        has(Flag.TIME),
        has(Flag.DOCUMENTED));
  }
}
