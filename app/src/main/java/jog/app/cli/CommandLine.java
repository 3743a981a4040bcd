package jog.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.app.flags.ParsedFlags;
import jog.core.exec.output.OutputStyle;
import jog.core.host.Host;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.problem.RefusalException;
import jog.core.source.LoadOptions;
import jog.core.source.nrun.NrunSection;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;
import jog.core.workflow.RunOptions;

/** jog's own command line, as the values that the core takes. */
final class CommandLine {
  private final List<String> typed;
  private final ParsedFlags flags;

  CommandLine(List<String> words) {
    this.flags =
        Flag.grammar()
            .parse(
                words,
                soFar ->
                    soFar.has(Flag.LIST.spelling())
                        || soFar.has(Flag.JSON.spelling())
                        || soFar.has(Flag.ADD_PROJECT.spelling())
                        || (!soFar.has(Flag.EXEC.spelling())
                            && (soFar.has(Flag.SERIES.spelling())
                                || soFar.has(Flag.PARALLEL.spelling()))));

    this.typed = words;
    if (flags.has(Flag.SERIES.spelling()) && flags.has(Flag.PARALLEL.spelling())) {
      throw new RefusalException(
          "`--series` and `--parallel` exclude each other",
          "To mix them, use `series` and `parallel` in a jog.yml.");
    } else if (has(Flag.AS) || has(Flag.LINK)) {
      throw new RefusalException("`--as` and `--link` must be the first word", "");
    }
  }

  boolean has(Flag flag) {
    return flags.has(flag.spelling());
  }

  Optional<String> value(Flag flag) {
    return flags.value(flag.spelling());
  }

  List<String> words() {
    return flags.words();
  }

  /** Whether the JVM has to stay while tasks run, whatever they are. */
  boolean needsSupervisor() {
    return has(Flag.TIME)
        || has(Flag.REPL)
        || has(Flag.COMMAND)
        || has(Flag.SCRIPT)
        || has(Flag.WATCH);
  }

  List<String> values(Flag flag) {
    return flags.values(flag.spelling());
  }

  ProjectLocator locator(Host started) {
    Host host = host(started);
    return new ProjectLocator(host, scope(host), !flags.has("@") && !has(Flag.DIRECTORY));
  }

  /** The flags that also apply to the run that {@code --again} repeats. */
  List<String> flagsForRepeat() {
    return spelled(
        Stream.of(Flag.values())
            .filter(flag -> flag != Flag.AGAIN && flag != Flag.DIRECTORY)
            .toList());
  }

  private Host host(Host started) {
    Host host =
        flags
            .value("@")
            .map(name -> started.startedIn(new Config(started).project(name)))
            .orElse(started);
    for (String folder : flags.values(Flag.DIRECTORY.spelling())) {
      host = host.startedIn(host.resolve(folder));
    }
    return host;
  }

  ColorMode color() {
    return ColorMode.fromKey(value(Flag.COLOR).orElse("auto"));
  }

  private LoadOptions scope(Host host) {
    List<String> hidden = new ArrayList<>();
    for (String names : flags.values(Flag.HIDE.spelling())) {
      hidden.addAll(List.of(names.split(",")));
    }
    return new LoadOptions(
        value(Flag.FILE).map(host::resolve),
        value(Flag.FROM).map(SourceKind::fromKey),
        hidden,
        ToolBehavior.JOG,
        has(Flag.FROM)
            && !words().isEmpty()
            && Stream.of(
                    Flag.LIST,
                    Flag.JSON,
                    Flag.DRY_RUN,
                    Flag.DOCS,
                    Flag.CHECK,
                    Flag.SHOW_ENV,
                    Flag.EXEC)
                .noneMatch(this::has),
        has(Flag.FROM) || has(Flag.DOCS) || has(Flag.INIT) ? Set.of() : NrunSection.ALL);
  }

  PlanOptions planOptions(Host host, List<EnvVar> environment) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String answer : flags.values(Flag.SET.spelling())) {
      int equals = answer.indexOf('=');
      if (equals < 1) {
        throw new RefusalException("`--set` takes NAME=VALUE", "");
      }
      answers.put(answer.substring(0, equals), answer.substring(equals + 1));
    }
    List<Path> envFiles = new ArrayList<>();
    values(Flag.ENV_FILE).forEach(file -> envFiles.add(host.resolve(file)));
    return new PlanOptions(
        answers,
        false,
        value(Flag.SHELL).filter(shell -> !shell.isBlank()),
        !has(Flag.NO_HOOKS),
        has(Flag.IGNORE_ERRORS),
        environment,
        new PlanOptions.Concurrency(jobs(), has(Flag.KEEP_GOING)),
        new DotenvOptions(has(Flag.DOTENV), value(Flag.MODE), envFiles, Map.of()));
  }

  private int jobs() {
    Optional<String> jobs = value(Flag.JOBS);
    if (jobs.isPresent() && !jobs.get().matches("[1-9][0-9]{0,8}")) {
      throw new RefusalException("`--jobs` takes a number from 1 up", "");
    }
    return jobs.map(Integer::parseInt).orElse(0);
  }

  RunOptions runOptions() {
    return new RunOptions(
        new PlanDraft.Mode(has(Flag.DRY_RUN), has(Flag.YES)),
        has(Flag.QUIET),
        has(Flag.TIME),
        has(Flag.WATCH),
        value(Flag.OUTPUT).map(OutputStyle::fromKey));
  }

  void requireNoWords(Flag flag) {
    if (!words().isEmpty()) {
      throw new RefusalException(
          "`" + words().get(0) + "` is not expected after " + flag.spelling(),
          flag.takesValue() ? "Put a value of several words in quotes." : "");
    }
  }

  boolean namesSeveral() {
    return has(Flag.SERIES) || has(Flag.PARALLEL);
  }

  boolean rangesOverMembers() {
    return has(Flag.RECURSIVE) || has(Flag.WORKSPACE) || has(Flag.ALL_PROJECTS);
  }

  TaskPatterns patterns() {
    TaskPatterns.Order order = TaskPatterns.Order.UNSPECIFIED;
    if (namesSeveral()) {
      order = has(Flag.PARALLEL) ? TaskPatterns.Order.PARALLEL : TaskPatterns.Order.SERIES;
    }
    return new TaskPatterns(words(), order, has(Flag.IF_PRESENT));
  }

  /** The flags and words that chose members and their work. */
  List<String> memberWords() {
    List<String> words =
        spelled(
            List.of(
                Flag.RECURSIVE,
                Flag.ALL_PROJECTS,
                Flag.WORKSPACE,
                Flag.IF_PRESENT,
                Flag.SERIES,
                Flag.PARALLEL,
                Flag.EXEC));
    words.addAll(words());
    return words;
  }

  private List<String> spelled(List<Flag> flags) {
    List<String> words = new ArrayList<>();
    flags.forEach(
        flag ->
            values(flag)
                .forEach(
                    value ->
                        words.addAll(
                            flag.takesValue()
                                ? List.of(flag.spelling(), value)
                                : List.of(flag.spelling()))));
    return words;
  }

  MemberSelection memberSelection() {
    return new MemberSelection(has(Flag.ALL_PROJECTS), values(Flag.WORKSPACE));
  }

  List<String> typed() {
    return typed;
  }
}
