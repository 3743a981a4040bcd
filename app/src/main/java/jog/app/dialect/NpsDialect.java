package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.SequenceCommand;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.app.workflow.WordExpansion;
import jog.core.exec.process.CapturedCommand;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.nps.NpsReader;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** nps and nps-plus, and their older self p-s. */
final class NpsDialect implements Dialect {
  private static final String COMPLETION =
      """
      _jog_nps() { mapfile -t COMPREPLY < <(jog --from nps --list 2>/dev/null | awk -v start="$2" '{ gsub(":", ".", $1) } index($1, start) == 1 || !start { print $1 }'); }
      complete -F _jog_nps\s""";

  @Override
  public Command parse(List<String> words, DialectContext context) {
    boolean old = !context.tool().equals("nps");
    FlagParser parser =
        new FlagParser(
            context.tool(),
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
    ParsedFlags flags = parser.parse(words, unused -> !old);
    List<String> rest = new ArrayList<>(flags.words());
    String first = rest.isEmpty() ? "" : rest.get(0);
    if (flags.has("--version")) {
      return context.version();
    } else if (first.equals("init")) {
      return new NpsInit(context, flags.value("--type").orElse("js"));
    } else if (first.equals("completion")) {
      return context.print((COMPLETION + context.tool()).lines());
    }
    Host host =
        flags
            .value("--require")
            .map(
                module ->
                    context
                        .host()
                        .withEnv(
                            Map.of(
                                NpsReader.REQUIRE,
                                module.startsWith(".")
                                    ? context.host().resolve(module).toString()
                                    : module)))
            .orElse(context.host());
    Project project =
        new DialectContext(context.tool(), host)
            .project(
                LoadOptions.of(SourceKind.NPS, context.behavior())
                    .withFile(flags.value("--config").map(host::resolve)));
    boolean hasDefault = project.tree().findByName("default").isPresent();
    if (flags.has("--help")
        || (first.equals("help") && project.tree().findByName("help").isEmpty())
        || (rest.isEmpty() && !hasDefault && !flags.has("--parallel"))) {
      return help(context, project, parser, flags, rest.stream().skip(1).toList());
    }
    List<Target> targets = targets(project, flags, rest, old);
    boolean quiet =
        flags.has("--silent")
            || flags.has("--no-scripts")
            || flags
                .value("--log-level")
                .or(() -> host.nonEmptyEnv("LOG_LEVEL"))
                .orElse("")
                .matches("error|warn|disable")
            || targets.get(0).task().recipe().isSilent();
    return context.run(
        project, Request.workOf(targets, flags.has("--parallel")), PlanOptions.DEFAULT, quiet);
  }

  private static List<Target> targets(
      Project project, ParsedFlags flags, List<String> rest, boolean old) {
    int end =
        old
            ? (flags.has("--parallel") ? 0 : Math.min(1, rest.size()))
            : rest.contains("--") ? rest.indexOf("--") : rest.size();
    List<String> items =
        flags.has("--parallel")
            ? flags.values("--parallel")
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
                    project, flags.value("--prefix").map(prefix -> prefix + ".").orElse("") + name),
                arguments));
      }
    }
    if (targets.isEmpty()) {
      throw new RefusalException("no script is named", "");
    }
    return targets;
  }

  /** nps lets the shell read the words inside an item's quotes. */
  private static List<String> expanded(String text, Host host) {
    return SimpleCommand.literalWords(text)
        .orElseGet(
            () -> {
              WordExpansion expansion = new WordExpansion(text);
              Step.Run run =
                  new Step.Run(
                      "nps",
                      host.directory(),
                      List.of(),
                      expansion.command(Shell.system(host)),
                      List.of());
              CapturedCommand.Result result = CapturedCommand.start(host, run).await();
              return expansion.words(result.status(), result.output());
            });
  }

  /**
   * An exact name wins; then the first declared of which each part starts as typed, a script before
   * a default.
   */
  private static Task find(Project project, String typed) {
    String wanted =
        NameResolver.toKebabCase(typed.replaceFirst("\\.default$", "")).replace(':', '.');
    List<Task> tasks = project.tree().files().get(0).tasks();
    String[] starts = wanted.split("\\.");
    Predicate<Task> fits =
        task -> {
          String[] parts = dotted(NameResolver.toKebabCase(task.name())).split("\\.");
          return parts.length == starts.length
              && IntStream.range(0, parts.length).allMatch(i -> parts[i].startsWith(starts[i]));
        };
    return Stream.of(
            tasks.stream().filter(task -> dotted(task.name()).equals(typed)),
            tasks.stream()
                .filter(task -> dotted(NameResolver.toKebabCase(task.name())).equals(wanted)),
            tasks.stream().filter(fits))
        .flatMap(found -> found)
        .findFirst()
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(typed, null));
  }

  private static Command help(
      DialectContext context,
      Project project,
      FlagParser parser,
      ParsedFlags flags,
      List<String> rest) {
    String style =
        rest.stream()
            .filter(word -> word.startsWith("--help-style "))
            .map(word -> word.split(" ")[1])
            .findFirst()
            .or(() -> flags.value("--help-style"))
            .orElse("all");
    Function<Task, String> row =
        task ->
            Stream.of(
                    dotted(task.name()),
                    task.metadata().description(),
                    style.equals("basic") ? "" : task.commandLine())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" - "));
    if (!rest.isEmpty() && !rest.get(0).startsWith("-")) {
      return context.print(Stream.of(row.apply(find(project, rest.get(0)))));
    }
    Command usage = context.usage("[FLAG…] SCRIPT… | help [SCRIPT] | init | completion", parser);
    Command scripts =
        context.print(
            Stream.concat(
                Stream.of("Available scripts (camel or kebab case accepted)", ""),
                project.tasksInFileOrder(project.tree().root()).stream().map(row)));
    return style.equals("all") ? new SequenceCommand(List.of(usage, scripts)) : scripts;
  }

  private static String dotted(String name) {
    return name.replace(':', '.');
  }
}
