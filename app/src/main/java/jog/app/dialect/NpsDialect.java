package jog.app.dialect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.source.nps.NpsReader;
import jog.core.task.SourceKind;

/** The command line of nps and nps-plus, and of their predecessor p-s. */
final class NpsDialect implements Dialect {
  private static final String COMPLETION_SCRIPT =
      """
      _jog_nps() { mapfile -t COMPREPLY < <(jog --from nps --list 2>/dev/null | awk -v start="$2" '{ gsub(":", ".", $1) } index($1, start) == 1 || !start { print $1 }'); }
      complete -F _jog_nps\s""";
  private static final Set<String> QUIET_LOG_LEVELS = Set.of("error", "warn", "disable");

  private final boolean legacy;

  private NpsDialect(boolean legacy) {
    this.legacy = legacy;
  }

  /** nps: each positional argument names a script, and {@code -p} is a prefix. */
  static Dialect current() {
    return new NpsDialect(false);
  }

  /** p-s: the arguments after the first are the script's, and {@code -p} runs in parallel. */
  static Dialect legacy() {
    return new NpsDialect(true);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    FlagParser parser = parser(context.tool());
    ParsedFlags flags = legacy ? parser.parse(arguments) : parser.parseInterspersed(arguments);
    String first = flags.positionals().isEmpty() ? "" : flags.positionals().get(0);
    if (flags.has("--version")) {
      return context.printVersion();
    } else if (first.equals("init")) {
      return new NpsInitCommand(
          context, NpsInitCommand.FileType.fromExtension(flags.value("--type").orElse("js")));
    } else if (first.equals("completion")) {
      return context.print((COMPLETION_SCRIPT + context.tool()).lines().toList());
    }
    Project project = loadProject(flags, context);
    boolean asksForHelp =
        flags.has("--help")
            || (first.equals("help") && project.tree().findByName("help").isEmpty());
    boolean hasNothingToRun =
        flags.positionals().isEmpty()
            && !flags.has("--parallel")
            && project.tree().findByName("default").isEmpty();
    if (asksForHelp || hasNothingToRun) {
      return new NpsHelp(context, project, parser).command(flags);
    }
    List<Target> targets = targets(project, flags);
    Request.Work work = Request.workOf(targets, flags.has("--parallel"));
    return isQuiet(flags, context.host()) || targets.get(0).task().recipe().isSilent()
        ? context.runQuietly(project, work, PlanOptions.DEFAULT)
        : context.run(project, work, PlanOptions.DEFAULT);
  }

  private FlagParser parser(String tool) {
    return new FlagParser(
        tool,
        "-s --silent",
        "--scripts",
        "--no-scripts",
        "-c --config FILE",
        "-l --log-level LEVEL",
        "-r --require MODULE",
        "-y --help-style STYLE",
        legacy ? "-p --parallel A,B" : "-p --prefix NAME",
        "--type js|yml",
        "-h --help",
        "-v -V --version");
  }

  private static Project loadProject(ParsedFlags flags, DialectContext context) {
    Host host = context.host();
    Optional<String> module = flags.value("--require");
    if (module.isPresent()) {
      String name = module.get();
      host =
          host.withEnv(
              Map.of(
                  NpsReader.REQUIRE_VARIABLE,
                  name.startsWith(".") ? host.resolve(name).toString() : name));
    }
    return context
        .withHost(host)
        .loadProject(SourceKind.NPS, flags.value("--config").map(host::resolve));
  }

  private static boolean isQuiet(ParsedFlags flags, Host host) {
    String logLevel = flags.value("--log-level").or(() -> host.nonEmptyEnv("LOG_LEVEL")).orElse("");
    return flags.has("--silent")
        || flags.has("--no-scripts")
        || QUIET_LOG_LEVELS.contains(logLevel);
  }

  private List<Target> targets(Project project, ParsedFlags flags) {
    List<String> positionals = flags.positionals();
    NpsScripts scripts = new NpsScripts(project, flags.value("--prefix"));
    if (flags.has("--parallel")) {
      return scripts.select(flags.values("--parallel"), withoutSeparator(positionals));
    }
    int end = endOfScripts(positionals);
    return scripts.select(
        end == 0 ? List.of("default") : positionals.subList(0, end),
        withoutSeparator(positionals.subList(end, positionals.size())));
  }

  private int endOfScripts(List<String> positionals) {
    if (legacy) {
      return Math.min(1, positionals.size());
    }
    return positionals.contains("--") ? positionals.indexOf("--") : positionals.size();
  }

  private static List<String> withoutSeparator(List<String> arguments) {
    return arguments.stream().dropWhile("--"::equals).toList();
  }
}
