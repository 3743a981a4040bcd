package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.run.Capture;
import jog.core.shell.PlainCall;
import jog.core.shell.Shell;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.source.node.NpsReader;
import jog.core.task.Command;
import jog.core.task.Names;
import jog.core.task.Source;
import jog.core.task.Task;

/** nps and nps-plus, and their older self p-s. */
final class Nps implements Dialect {
  private static final String COMPLETION =
      """
      _jog_nps() { mapfile -t COMPREPLY < <(jog --from nps --list 2>/dev/null | awk -v start="$2" '{ gsub(":", ".", $1) } index($1, start) == 1 || !start { print $1 }'); }
      complete -F _jog_nps\s""";

  @Override
  public int run(List<String> words, Stand stand) {
    boolean old = !stand.tool().equals("nps");
    Grammar grammar =
        new Grammar(
            stand.tool(),
            "-s --silent",
            "--scripts",
            "--no-scripts",
            "-c --config FILE",
            "-l --log-level LEVEL",
            "-r --require MODULE",
            "-y --help-style STYLE",
            old ? "-p --parallel A,B" : "-p --prefix NAME",
            "--type js|yml",
            "-h --help",
            "-v -V --version");
    Given given = grammar.parse(words, unused -> !old);
    List<String> rest = new ArrayList<>(given.words());
    String first = rest.isEmpty() ? "" : rest.get(0);
    if (given.has("--version")) {
      return stand.version();
    } else if (first.equals("init")) {
      return NpsInit.run(stand, given.value("--type").orElse("js"));
    } else if (first.equals("completion")) {
      return stand.print((COMPLETION + stand.tool()).lines());
    }
    Host host =
        given
            .value("--require")
            .map(
                module ->
                    stand
                        .host()
                        .with(
                            Map.of(
                                NpsReader.REQUIRE,
                                module.startsWith(".")
                                    ? stand.host().resolve(module).toString()
                                    : module)))
            .orElse(stand.host());
    Project project =
        new Stand(stand.tool(), host, stand.desk())
            .project(
                Scope.of(Source.NPS, stand.tool())
                    .withFile(given.value("--config").map(host::resolve)));
    boolean hasDefault = project.tree().named("default").isPresent();
    if (given.has("--help")
        || (first.equals("help") && project.tree().named("help").isEmpty())
        || (rest.isEmpty() && !hasDefault && !given.has("--parallel"))) {
      return help(stand, project, grammar, given, rest.stream().skip(1).toList());
    }
    List<Target> targets = targets(project, given, rest, old);
    boolean quiet =
        given.has("--silent")
            || given.has("--no-scripts")
            || given
                .value("--log-level")
                .or(() -> host.filled("LOG_LEVEL"))
                .orElse("")
                .matches("error|warn|disable")
            || targets.get(0).task().recipe().isSilent();
    return stand.run(
        project, Request.work(targets, given.has("--parallel")), Options.DEFAULT, quiet);
  }

  private static List<Target> targets(
      Project project, Given given, List<String> rest, boolean old) {
    int end =
        old
            ? (given.has("--parallel") ? 0 : Math.min(1, rest.size()))
            : rest.contains("--") ? rest.indexOf("--") : rest.size();
    List<String> items =
        given.has("--parallel")
            ? given.values("--parallel")
            : end == 0 ? List.of("default") : rest.subList(0, end);
    List<String> forwarded =
        rest.subList(end, rest.size()).stream().dropWhile("--"::equals).toList();
    List<Target> targets = new ArrayList<>();
    for (String item : items) {
      String[] parts = item.strip().split("\\s+", 2);
      List<String> arguments =
          Stream.concat(
                  parts.length > 1 ? expanded(parts[1], project.host()).stream() : Stream.of(),
                  forwarded.stream())
              .toList();
      for (String name : parts[0].split(",")) {
        targets.add(
            Target.withArguments(
                find(
                    project, given.value("--prefix").map(prefix -> prefix + ".").orElse("") + name),
                arguments));
      }
    }
    if (targets.isEmpty()) {
      throw new Refusal("no script is named", "");
    }
    return targets;
  }

  /** nps lets the shell read the words inside an item's quotes. */
  private static List<String> expanded(String text, Host host) {
    return PlainCall.fixedWords(text)
        .orElseGet(
            () ->
                List.of(
                    Capture.start(
                            host,
                            new Step.Run(
                                "nps",
                                host.directory(),
                                List.of(),
                                new Command.Script(
                                    Shell.system(host), List.of("printf '%s\\0' " + text)),
                                List.of(),
                                false))
                        .await()
                        .output()
                        .split("\0")));
  }

  /**
   * An exact name wins; then the first declared of which each part starts as typed, a script before
   * a default.
   */
  private static Task find(Project project, String typed) {
    String wanted = Names.kebab(typed.replaceFirst("\\.default$", "")).replace(':', '.');
    List<Task> tasks = project.tree().files().get(0).tasks();
    String[] starts = wanted.split("\\.");
    Predicate<Task> fits =
        task -> {
          String[] parts = dotted(Names.kebab(task.name())).split("\\.");
          return parts.length == starts.length
              && IntStream.range(0, parts.length).allMatch(i -> parts[i].startsWith(starts[i]));
        };
    return Stream.of(
            tasks.stream().filter(task -> dotted(task.name()).equals(typed)),
            tasks.stream().filter(task -> dotted(Names.kebab(task.name())).equals(wanted)),
            tasks.stream().filter(fits))
        .flatMap(found -> found)
        .findFirst()
        .orElseThrow(() -> Names.strict(project.tree()).unknown(typed, null));
  }

  private static int help(
      Stand stand, Project project, Grammar grammar, Given given, List<String> rest) {
    String style =
        rest.stream()
            .filter(word -> word.startsWith("--help-style "))
            .map(word -> word.split(" ")[1])
            .findFirst()
            .or(() -> given.value("--help-style"))
            .orElse("all");
    Function<Task, String> row =
        task ->
            Stream.of(
                    dotted(task.name()),
                    task.about().description(),
                    style.equals("basic") ? "" : task.commandLine())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" - "));
    if (!rest.isEmpty() && !rest.get(0).startsWith("-")) {
      return stand.print(Stream.of(row.apply(find(project, rest.get(0)))));
    } else if (style.equals("all")) {
      stand.usage("[FLAG…] SCRIPT… | help [SCRIPT] | init | completion", grammar);
    }
    return stand.print(
        Stream.concat(
            Stream.of("Available scripts (camel or kebab case accepted)", ""),
            project.inFileOrder(project.tree().root()).stream().map(row)));
  }

  private static String dotted(String name) {
    return name.replace(':', '.');
  }
}
