package jog.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import jog.core.ask.Interview;
import jog.core.flags.Given;
import jog.core.host.Host;
import jog.core.plan.EnvFlags;
import jog.core.plan.Options;
import jog.core.plan.Selection;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.run.Manner;
import jog.core.run.Output;
import jog.core.source.Discovery;
import jog.core.source.Members;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Names;
import jog.core.task.Source;
import jog.core.text.Console;

/** jog's own command line, as the values that the core takes. */
final class CommandLine {
  private final List<String> typed;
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
                    soFar.has(Flag.LIST.spelling())
                        || soFar.has(Flag.JSON.spelling())
                        || soFar.has(Flag.ADD_PROJECT.spelling())
                        || (!soFar.has(Flag.EXEC.spelling())
                            && (soFar.has(Flag.SERIES.spelling())
                                || soFar.has(Flag.PARALLEL.spelling()))));
    this.environment = environment;
    this.typed = words;
    if (given.has(Flag.SERIES.spelling()) && given.has(Flag.PARALLEL.spelling())) {
      throw new Refusal(
          "`--series` and `--parallel` exclude each other",
          "To mix them, use `series` and `parallel` in a jog.yml.");
    } else if (has(Flag.AS) || has(Flag.LINK)) {
      throw new Refusal("`--as` and `--link` must be the first word", "");
    }
  }

  boolean has(Flag flag) {
    return given.has(flag.spelling());
  }

  Optional<String> value(Flag flag) {
    return given.value(flag.spelling());
  }

  List<String> words() {
    return given.words();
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
    return given.values(flag.spelling());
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
    List<String> words =
        spelled(
            Stream.of(Flag.values())
                .filter(each -> each != flag && each != Flag.DIRECTORY)
                .toList());
    words.addAll(others);
    return words;
  }

  Host host(Host started) {
    Host host =
        given.value("@").map(name -> started.in(new Config(started).project(name))).orElse(started);
    for (String folder : given.values(Flag.DIRECTORY.spelling())) {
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
    for (String names : given.values(Flag.HIDE.spelling())) {
      hidden.addAll(List.of(names.split(",")));
    }
    return new Scope(
        value(Flag.FILE).map(host::resolve),
        value(Flag.FROM).map(Source::named),
        hidden,
        "",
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
        has(Flag.FROM) || has(Flag.DOCS) || has(Flag.INIT) ? Set.of() : Scope.ALL_OF_NRUN);
  }

  Options options(Host host) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String answer : given.values(Flag.SET.spelling())) {
      int equals = answer.indexOf('=');
      if (equals < 1) {
        throw new Refusal("`--set` takes NAME=VALUE", "");
      }
      answers.put(answer.substring(0, equals), answer.substring(equals + 1));
    }
    List<Path> envFiles = new ArrayList<>();
    values(Flag.ENV_FILE).forEach(file -> envFiles.add(host.resolve(file)));
    return new Options(
        answers,
        value(Flag.SHELL).filter(shell -> !shell.isBlank()),
        !has(Flag.NO_HOOKS),
        has(Flag.IGNORE_ERRORS),
        environment,
        new Options.Pace(jobs(), has(Flag.KEEP_GOING)),
        new EnvFlags(has(Flag.DOTENV), value(Flag.MODE), envFiles, Map.of()));
  }

  private int jobs() {
    Optional<String> jobs = value(Flag.JOBS);
    if (jobs.isPresent() && !jobs.get().matches("[1-9][0-9]{0,8}")) {
      throw new Refusal("`--jobs` takes a number from 1 up", "");
    }
    return jobs.map(Integer::parseInt).orElse(0);
  }

  Manner manner() {
    return new Manner(
        new Interview.Mode(has(Flag.DRY_RUN), has(Flag.YES)),
        has(Flag.QUIET),
        has(Flag.TIME),
        has(Flag.DOCUMENTED),
        value(Flag.OUTPUT).map(Output::named),
        has(Flag.WATCH));
  }

  void requireNoWords(Flag flag) {
    if (!words().isEmpty()) {
      throw new Refusal(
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

  /**
   * What the words select in one project, where they are several names or a pattern.
   *
   * @param missing told of each item that selects nothing
   */
  List<Target> targets(Project project, Names names, BiConsumer<String, Refusal> missing) {
    List<String> words = words();
    int end = !namesSeveral() ? 1 : words.contains("--") ? words.indexOf("--") : words.size();
    Selection selection = new Selection(project, names, !has(Flag.NO_HOOKS));
    for (String item : words.subList(0, end)) {
      if (!selection.add(item, words.subList(end, words.size())) && !has(Flag.IF_PRESENT)) {
        missing.accept(item, selection.missing(item, null));
      }
    }
    return selection.targets();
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

  Members members(Project project) {
    return has(Flag.ALL_PROJECTS) ? Members.registered(project) : Members.around(project);
  }

  List<String> typed() {
    return typed;
  }
}
