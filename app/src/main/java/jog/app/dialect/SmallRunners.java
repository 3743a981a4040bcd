package jog.app.dialect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.store.Config;
import jog.core.task.Command;
import jog.core.task.Source;
import jog.core.task.Task;

/** The runners whose whole command line fits in one method. */
final class SmallRunners {
  private SmallRunners() {}

  static int pqr(List<String> words, Stand stand) {
    if (words.isEmpty()) {
      stand.desk().remark("Usage: pqr <command> [<args>...]", false);
      return Stand.FAILED;
    }
    Project project = stand.project(Source.NPM);
    Task task = stand.task(project, words.get(0));
    if (task.at().line() == 0) {
      throw new Refusal(
          task.at(), "there is no script `" + task.name() + "`", "pqr has none of npm's defaults.");
    }
    return stand.run(
        project,
        new Request.Tasks(Target.withArguments(task, words.subList(1, words.size()))),
        Options.DEFAULT.with(Optional.empty(), false),
        true);
  }

  /** x and xf. */
  static int launcher(List<String> words, Stand stand) {
    if (stand.tool().equals("xf") && words.indexOf("--xf-version") == 0) {
      return stand.version();
    }
    Project project = stand.project(Source.XFILE);
    return stand.runTask(
        project, project.catchAll().orElseThrow(() -> new Refusal(project.problems())), words);
  }

  static int nrg(List<String> words, Stand stand) {
    Grammar grammar =
        new Grammar(
            "nrg",
            "-p KEY|PATH",
            "-c",
            "-repl",
            "-justshortversion",
            "-calc-precision BITS",
            "--help -h");
    Given given = grammar.parse(words);
    if (given.has("-h") || given.has("-justshortversion")) {
      return given.has("-h") ? stand.usage("[FLAG…] [COMMAND [ARG…]]", grammar) : stand.version();
    }
    Config config = new Config(stand.host());
    boolean repl = given.words().isEmpty() || given.has("-repl");
    Optional<String> project =
        given
            .value("-p")
            .or(
                () ->
                    config
                        .older()
                        .nrg()
                        .get("savedProject")
                        .text()
                        .filter(name -> repl && !given.has("-c") && !name.isEmpty()));
    Stand there = project.map(name -> stand.in(config.projectOrFolder(name))).orElse(stand);
    return repl ? there.jog("--repl") : there.jog("--command", PosixQuoting.words(given.words()));
  }

  static int ache(List<String> words, Stand stand) {
    List<String> own = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean valued = i > 0 && words.get(i - 1).matches("--ache-(scope|cwd)|-C");
      (valued || words.get(i).matches("--ache-.*|-C") ? own : rest).add(words.get(i));
    }
    Given given =
        new Grammar(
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
        given.has("--ache-error") || given.has("--ache-verbose")
            ? stand.host().with(Map.of("JOG_DEBUG", "1"))
            : stand.host();
    Function<String, Host> place =
        flag -> host.in(host.resolve(given.value(flag).or(() -> given.value("-C")).orElse(".")));
    Project scope =
        new Stand("ache", place.apply("--ache-scope"), stand.desk()).project(Source.ACHE);
    Project project =
        new Project(
            place.apply("--ache-cwd"),
            scope.config(),
            scope.scope(),
            scope.root(),
            true,
            scope.tree());
    stand
        .desk()
        .remark(
            "ache scope " + scope.root() + ", cwd " + project.host().directory(),
            !given.has("--ache-verbose"));
    if (given.has("--ache-list")
        || rest.isEmpty()
        || (rest.get(0).equals("list") && project.tree().named("list").isEmpty())) {
      return stand.print(
          project.inFileOrder(project.tree().root()).stream()
              .sorted(Comparator.comparing(task -> task.at().file().endsWith("achefile.js")))
              .map(task -> "  " + task.name()));
    }
    Task task = stand.task(project, rest.get(0));
    if (given.has("--ache-dry-run")) {
      return stand.print(task.recipe().written().stream().flatMap(String::lines));
    }
    // Only a function sees the other words.
    boolean computed =
        Planner.plan(project, Request.of(new Target(task, List.of()), Options.DEFAULT))
                .step()
                .runs()
                .get(0)
                .command()
            instanceof Command.Computed;
    return stand.run(
        project,
        new Request.Tasks(
            Target.withArguments(task, computed ? rest.subList(1, rest.size()) : List.of())),
        stand.options(host.filled("JOG_DEBUG").map(on -> Map.of("JOG_DEBUG", on)).orElse(Map.of())),
        true);
  }

  static int buildScript(List<String> words, Stand stand) {
    Project project =
        stand.project(
            Scope.of(Source.B_SCRIPT, stand.tool())
                .withFile(Optional.of(stand.host().resolve("buildscript.config.js"))));
    int name = words.indexOf("--target") == 0 ? 2 : 0;
    if (words.size() <= name) {
      throw new Refusal("no script is named", "`jog --list` shows them.");
    }
    List<String> arguments = new ArrayList<>(words);
    return stand.runTask(project, stand.task(project, arguments.remove(name)), arguments);
  }
}
