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
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.store.Config;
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
    this.given =
        Flag.grammar()
            .parse(
                words,
                soFar ->
                    soFar.has(Flag.LIST) || soFar.has(Flag.JSON) || soFar.has(Flag.ADD_PROJECT));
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
    return has(Flag.TIME) || has(Flag.REPL) || has(Flag.COMMAND) || has(Flag.SCRIPT);
  }

  List<String> values(Flag flag) {
    return given.values(flag);
  }

  /** The project that the line is about. {@code JOG_PROJECT} stands in where there is none. */
  Project project(Host host) {
    Project project = Discovery.load(host, scope(host));
    Optional<String> fallback =
        project.found() || given.has("@") || has(Flag.DIRECTORY)
            ? Optional.empty()
            : host.filled("JOG_PROJECT");
    return fallback.isEmpty()
        ? project
        : Discovery.load(host.in(project.config().projectOrFolder(fallback.get())), scope(host));
  }

  /** This line's flags, with other words in place of one of them. */
  List<String> replacing(Flag flag, List<String> others) {
    List<String> words = new ArrayList<>();
    for (Flag each : Flag.values()) {
      for (String value :
          each == flag || each == Flag.DIRECTORY ? List.<String>of() : values(each)) {
        words.addAll(
            each.takesValue() ? List.of(each.spelling(), value) : List.of(each.spelling()));
      }
    }
    words.addAll(others);
    return words;
  }

  Host host(Host started) {
    Host host =
        given.value("@").map(name -> started.in(new Config(started).project(name))).orElse(started);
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

  private Scope scope(Host host) {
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

  void requireNoWords(Flag flag) {
    if (!words().isEmpty()) {
      throw new Refusal(
          "`" + words().get(0) + "` is not expected after " + flag.spelling(),
          flag.takesValue() ? "Put a value of several words in quotes." : "");
    }
  }
}
