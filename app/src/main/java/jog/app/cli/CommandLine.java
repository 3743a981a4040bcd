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
import jog.app.flags.ParsedFlags;
import jog.core.exec.output.OutputStyle;
import jog.core.host.Host;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.problem.RefusalException;
import jog.core.run.RunOptions;
import jog.core.source.LoadOptions;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.nrun.NrunSection;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;
import jog.core.text.Console;

/** jog's own command line, as the values that the core takes. */
final class CommandLine {
  private final List<String> typed;
  private final ParsedFlags flags;
  private final List<EnvVar> environment;

  /**
   * @param environment what a dialect adds to every process
   */
  CommandLine(List<String> words, List<EnvVar> environment) {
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
    this.environment = environment;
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

  /** The project that the line is about. {@code JOG_PROJECT} stands in where there is none. */
  Project project(Host host) {
    Project project = ProjectLoader.load(host, scope(host));
    Optional<String> fallback =
        project.hasTaskFile() || flags.has("@") || has(Flag.DIRECTORY)
            ? Optional.empty()
            : host.nonEmptyEnv("JOG_PROJECT");
    return fallback.isEmpty()
        ? project
        : ProjectLoader.load(
            host.startedIn(project.config().projectOrFolder(fallback.get())), scope(host));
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
        flags
            .value("@")
            .map(name -> started.startedIn(new Config(started).project(name)))
            .orElse(started);
    for (String folder : flags.values(Flag.DIRECTORY.spelling())) {
      host = host.startedIn(host.resolve(folder));
    }
    return host;
  }

  Console console(Console found) {
    return switch (value(Flag.COLOR).orElse("auto")) {
      case "auto" -> found;
      case "always" -> found.withColour(true);
      case "never" -> found.withColour(false);
      default -> throw new RefusalException("`--color` takes auto, always or never", "");
    };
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

  PlanOptions options(Host host) {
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

  RunOptions manner() {
    return new RunOptions(
        new PlanDraft.Mode(has(Flag.DRY_RUN), has(Flag.YES)),
        has(Flag.QUIET),
        has(Flag.TIME),
        has(Flag.DOCUMENTED),
        value(Flag.OUTPUT).map(OutputStyle::named),
        has(Flag.WATCH));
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

  /**
   * What the words select in one project, where they are several names or a pattern.
   *
   * @param missing told of each item that selects nothing
   */
  List<Target> targets(
      Project project, NameResolver names, BiConsumer<String, RefusalException> missing) {
    List<String> words = words();
    int end = !namesSeveral() ? 1 : words.contains("--") ? words.indexOf("--") : words.size();
    TargetSelector selector = new TargetSelector(project, names, !has(Flag.NO_HOOKS));
    for (String item : words.subList(0, end)) {
      if (!selector.add(item, words.subList(end, words.size())) && !has(Flag.IF_PRESENT)) {
        missing.accept(item, selector.noMatch(item, null));
      }
    }
    return selector.targets();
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

  MemberGraph members(Project project) {
    return has(Flag.ALL_PROJECTS)
        ? MemberGraph.ofRegisteredProjects(project)
        : MemberGraph.ofEnclosingWorkspace(project);
  }

  List<String> typed() {
    return typed;
  }
}
