package jog.app.dialect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;

/** The runners whose whole command line fits in one method. */
final class SmallRunners {
  private SmallRunners() {}

  static Command pqr(List<String> words, DialectContext context) {
    if (words.isEmpty()) {
      return context.printNotices(
          List.of("Usage: pqr <command> [<args>...]"), DialectContext.FAILED);
    }
    Project project = context.project(SourceKind.NPM);
    Task task = context.task(project, words.get(0));
    if (task.location().line() == 0) {
      throw new RefusalException(
          task.location(),
          "there is no script `" + task.name() + "`",
          "pqr has none of npm's defaults.");
    }
    return context.run(
        project,
        new Request.SingleTask(Target.withArguments(task, words.subList(1, words.size()))),
        PlanOptions.DEFAULT.withoutHooks(),
        true);
  }

  /** x and xf. */
  static Command launcher(List<String> words, DialectContext context) {
    if (context.tool().equals("xf") && words.indexOf("--xf-version") == 0) {
      return context.version();
    }
    Project project = context.project(SourceKind.XFILE);
    return context.runTask(
        project,
        project.catchAllTask().orElseThrow(() -> new RefusalException(project.problems())),
        words);
  }

  static Command nrg(List<String> words, DialectContext context) {
    FlagParser parser =
        new FlagParser(
            "nrg",
            "-p KEY|PATH",
            "-c",
            "-repl",
            "-justshortversion",
            "-calc-precision BITS",
            "--help -h");
    ParsedFlags flags = parser.parse(words);
    if (flags.has("-h") || flags.has("-justshortversion")) {
      return flags.has("-h")
          ? context.usage("[FLAG…] [COMMAND [ARG…]]", parser)
          : context.version();
    }
    Config config = new Config(context.host());
    boolean repl = flags.words().isEmpty() || flags.has("-repl");
    Optional<String> project =
        flags
            .value("-p")
            .or(
                () ->
                    config
                        .legacy()
                        .nrg()
                        .get("savedProject")
                        .text()
                        .filter(name -> repl && !flags.has("-c") && !name.isEmpty()));
    DialectContext there =
        project.map(name -> context.in(config.projectOrFolder(name))).orElse(context);
    return repl
        ? there.jog("--repl")
        : there.jog("--command", PosixQuoting.joinWords(flags.words()));
  }

  static Command ache(List<String> words, DialectContext context) {
    List<String> own = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean valued = i > 0 && words.get(i - 1).matches("--ache-(scope|cwd)|-C");
      (valued || words.get(i).matches("--ache-.*|-C") ? own : rest).add(words.get(i));
    }
    ParsedFlags flags =
        new FlagParser(
                "ache",
                "--ache-scope DIR",
                "--ache-cwd DIR",
                "-C DIR",
                "--ache-list",
                "--ache-dry-run",
                "--ache-error",
                "--ache-verbose")
            .parse(own);
    Host host =
        flags.has("--ache-error") || flags.has("--ache-verbose")
            ? context.host().withEnv(Map.of("JOG_DEBUG", "1"))
            : context.host();
    Function<String, Host> place =
        flag ->
            host.startedIn(host.resolve(flags.value(flag).or(() -> flags.value("-C")).orElse(".")));
    Project scope =
        new DialectContext("ache", place.apply("--ache-scope")).project(SourceKind.ACHE);
    Project project =
        new Project(
            place.apply("--ache-cwd"),
            scope.config(),
            scope.loadOptions(),
            scope.root(),
            true,
            scope.tree());
    Command command = acheCommand(flags, rest, project, host, context);
    return flags.has("--ache-verbose")
        ? context.afterNotices(
            List.of("ache scope " + scope.root() + ", cwd " + project.host().directory()), command)
        : command;
  }

  private static Command acheCommand(
      ParsedFlags flags, List<String> rest, Project project, Host host, DialectContext context) {
    if (flags.has("--ache-list")
        || rest.isEmpty()
        || (rest.get(0).equals("list") && project.tree().findByName("list").isEmpty())) {
      return context.print(
          project.tasksInFileOrder(project.tree().root()).stream()
              .sorted(Comparator.comparing(task -> task.location().file().endsWith("achefile.js")))
              .map(task -> "  " + task.name()));
    }
    Task task = context.task(project, rest.get(0));
    if (flags.has("--ache-dry-run")) {
      return context.print(task.recipe().commandsAsWritten().stream().flatMap(String::lines));
    }
    // Only a function sees the other words.
    boolean computed =
        Planner.plan(project, Request.of(new Target(task, List.of()), PlanOptions.DEFAULT))
                .step()
                .runs()
                .get(0)
                .command()
            instanceof TaskCommand.Computed;
    return context.run(
        project,
        new Request.SingleTask(
            Target.withArguments(task, computed ? rest.subList(1, rest.size()) : List.of())),
        context.options(
            host.nonEmptyEnv("JOG_DEBUG").map(on -> Map.of("JOG_DEBUG", on)).orElse(Map.of())),
        true);
  }

  static Command buildScript(List<String> words, DialectContext context) {
    Project project =
        context.project(
            LoadOptions.of(SourceKind.B_SCRIPT, context.behavior())
                .withFile(Optional.of(context.host().resolve("buildscript.config.js"))));
    int name = words.indexOf("--target") == 0 ? 2 : 0;
    if (words.size() <= name) {
      throw new RefusalException("no script is named", "`jog --list` shows them.");
    }
    List<String> arguments = new ArrayList<>(words);
    return context.runTask(project, context.task(project, arguments.remove(name)), arguments);
  }
}
