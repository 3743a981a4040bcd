package jog.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.app.flags.FlagParser;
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

/** jog's own command line, parsed, and converted to the option types of the core. */
final class CommandLine {
  private final List<String> arguments;
  private final ParsedFlags flags;

  CommandLine(List<String> arguments) {
    this.arguments = arguments;
    this.flags = Flag.parser().parse(arguments, CommandLine::allowsFlagsAfterPositionals);
    if (has(Flag.SERIES) && has(Flag.PARALLEL)) {
      throw new RefusalException(new CliProblem.SeriesAndParallel());
    } else if (hasAny(Flag.AS, Flag.LINK)) {
      throw new RefusalException(new CliProblem.AsOrLinkNotFirst());
    } else if (has(Flag.PICK)) {
      refuseFlagsThatPickNothing();
    }
  }

  /** These would act at once, or print something other than a line to run. */
  private void refuseFlagsThatPickNothing() {
    for (Flag flag : Flag.values()) {
      boolean picksNothing =
          switch (flag) {
            case LIST, JSON, DOCS, GRAPH, CHECK, EDIT, INIT, SHOW_ENV, REPL, COMMAND, SCRIPT ->
                true;
            default -> flag.section() == Flag.Section.STORE;
          };
      if (picksNothing && has(flag)) {
        throw new RefusalException(new CliProblem.NothingToPick(flag));
      }
    }
  }

  /** Normally all that follows a task's name belongs to the task. These forms pass nothing on. */
  private static boolean allowsFlagsAfterPositionals(ParsedFlags soFar) {
    boolean namesSeveralTasks =
        (soFar.has(Flag.SERIES.spelling()) || soFar.has(Flag.PARALLEL.spelling()))
            && !soFar.has(Flag.EXEC.spelling());
    return namesSeveralTasks
        || soFar.has(Flag.LIST.spelling())
        || soFar.has(Flag.JSON.spelling())
        || soFar.has(Flag.ADD_PROJECT.spelling());
  }

  /** Returns the whole command line, as it was given. */
  List<String> arguments() {
    return arguments;
  }

  List<String> positionals() {
    return flags.positionals();
  }

  boolean has(Flag flag) {
    return flags.has(flag.spelling());
  }

  boolean hasAny(Flag... candidates) {
    for (Flag flag : candidates) {
      if (has(flag)) {
        return true;
      }
    }
    return false;
  }

  Optional<String> value(Flag flag) {
    return flags.value(flag.spelling());
  }

  List<String> values(Flag flag) {
    return flags.values(flag.spelling());
  }

  void requireNoPositionals(Flag flag) {
    if (!positionals().isEmpty()) {
      throw new RefusalException(new CliProblem.UnexpectedArgument(positionals().get(0), flag));
    }
  }

  /** Whether the JVM has to stay while tasks run, whatever their plan is. */
  boolean needsSupervisor() {
    return hasAny(Flag.TIME, Flag.REPL, Flag.COMMAND, Flag.SCRIPT, Flag.WATCH);
  }

  boolean namesSeveralTasks() {
    return hasAny(Flag.SERIES, Flag.PARALLEL);
  }

  boolean selectsMembers() {
    return hasAny(Flag.RECURSIVE, Flag.WORKSPACE, Flag.ALL_PROJECTS);
  }

  /** Refuses a flag that would make {@code -r}, {@code -w} or {@code --all-projects} do nothing. */
  void refuseFlagsThatExcludeMembers() {
    if (!selectsMembers()) {
      return;
    }
    Flag memberFlag =
        Stream.of(Flag.RECURSIVE, Flag.WORKSPACE, Flag.ALL_PROJECTS)
            .filter(this::has)
            .findFirst()
            .orElseThrow();
    for (Flag flag : Flag.values()) {
      boolean excludes =
          switch (flag) {
            case INIT, REPL, COMMAND, SCRIPT, FILE -> true;
            case ALL_PROJECTS -> memberFlag == Flag.RECURSIVE;
            case TRUST, UNTRUST -> false;
            default -> flag.section() == Flag.Section.STORE;
          };
      if (excludes && has(flag)) {
        throw new RefusalException(new CliProblem.FlagExcludesMembers(flag, memberFlag));
      }
    }
  }

  ColorMode color() {
    return ColorMode.fromKey(value(Flag.COLOR).orElse("auto"));
  }

  /** Applies {@code @NAME}, and then each {@code -C}, to the folder where jog was started. */
  ProjectLocator locator(Host initialHost) {
    Host host = initialHost;
    Optional<String> project = flags.value(FlagParser.PROJECT);
    if (project.isPresent()) {
      host = host.startedIn(new Config(host).project(project.get()));
    }
    for (String folder : values(Flag.DIRECTORY)) {
      host = host.startedIn(host.resolve(folder));
    }
    return new ProjectLocator(host, loadOptions(host), project.isEmpty() && !has(Flag.DIRECTORY));
  }

  private LoadOptions loadOptions(Host host) {
    List<String> hidden = new ArrayList<>();
    for (String names : values(Flag.HIDE)) {
      hidden.addAll(List.of(names.split(",")));
    }
    boolean runsTaskFromNamedSource =
        has(Flag.FROM)
            && !positionals().isEmpty()
            && !hasAny(
                Flag.LIST,
                Flag.JSON,
                Flag.DRY_RUN,
                Flag.DOCS,
                Flag.GRAPH,
                Flag.EDIT,
                Flag.PICK,
                Flag.CHECK,
                Flag.SHOW_ENV,
                Flag.EXEC);
    return new LoadOptions(
        value(Flag.FILE).map(host::resolve),
        value(Flag.FROM).map(SourceKind::fromKey),
        hidden,
        ToolBehavior.JOG,
        runsTaskFromNamedSource,
        hasAny(Flag.FROM, Flag.DOCS, Flag.INIT) ? Set.of() : NrunSection.ALL);
  }

  PlanOptions planOptions(Host host, List<EnvVar> environment) {
    return new PlanOptions(
        answers(),
        /* allowsUnusedAnswers= */ false,
        value(Flag.SHELL).filter(shell -> !shell.isBlank()),
        !has(Flag.NO_HOOKS),
        has(Flag.IGNORE_ERRORS),
        environment,
        new PlanOptions.Concurrency(jobs(), has(Flag.KEEP_GOING)),
        dotenvOptions(host));
  }

  private Map<String, String> answers() {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String answer : values(Flag.SET)) {
      int equals = answer.indexOf('=');
      if (equals < 1) {
        throw new RefusalException(new CliProblem.MalformedAnswer());
      }
      answers.put(answer.substring(0, equals), answer.substring(equals + 1));
    }
    return answers;
  }

  private int jobs() {
    Optional<String> jobs = value(Flag.JOBS);
    if (jobs.isPresent() && !jobs.get().matches("[1-9][0-9]{0,8}")) {
      throw new RefusalException(new CliProblem.InvalidJobCount());
    }
    return jobs.map(Integer::parseInt).orElse(0);
  }

  private DotenvOptions dotenvOptions(Host host) {
    List<Path> files = new ArrayList<>();
    for (String file : values(Flag.ENV_FILE)) {
      files.add(host.resolve(file));
    }
    return new DotenvOptions(has(Flag.DOTENV), value(Flag.MODE), files, Map.of());
  }

  PlanDraft.Mode mode() {
    return new PlanDraft.Mode(has(Flag.DRY_RUN), has(Flag.YES), /* quiet= */ false, has(Flag.PICK));
  }

  RunOptions runOptions() {
    return new RunOptions(
        mode(),
        has(Flag.QUIET),
        has(Flag.TIME),
        has(Flag.WATCH),
        value(Flag.OUTPUT).map(OutputStyle::fromKey),
        has(Flag.KEEP_INPUT));
  }

  TaskPatterns patterns() {
    TaskPatterns.Order order = TaskPatterns.Order.UNSPECIFIED;
    if (namesSeveralTasks()) {
      order = has(Flag.PARALLEL) ? TaskPatterns.Order.PARALLEL : TaskPatterns.Order.SERIES;
    }
    return new TaskPatterns(positionals(), order, has(Flag.IF_PRESENT));
  }

  MemberSelection memberSelection() {
    return new MemberSelection(has(Flag.ALL_PROJECTS), values(Flag.WORKSPACE));
  }

  /** Returns the part of the command line that selects members and what runs in them. */
  List<String> memberArguments() {
    List<String> selected =
        toArguments(
            List.of(
                Flag.RECURSIVE,
                Flag.ALL_PROJECTS,
                Flag.WORKSPACE,
                Flag.IF_PRESENT,
                Flag.SERIES,
                Flag.PARALLEL,
                Flag.EXEC));
    selected.addAll(positionals());
    return selected;
  }

  /** Returns the flags that also apply to the run that {@code --again} repeats. */
  List<String> flagsForRepeat() {
    return toArguments(
        Stream.of(Flag.values())
            .filter(flag -> flag != Flag.AGAIN && flag != Flag.DIRECTORY)
            .toList());
  }

  /** Writes out each use of these flags, in its long spelling. */
  private List<String> toArguments(List<Flag> wanted) {
    List<String> written = new ArrayList<>();
    for (Flag flag : wanted) {
      for (String value : values(flag)) {
        written.add(flag.spelling());
        if (flag.takesValue()) {
          written.add(value);
        }
      }
    }
    return written;
  }
}
