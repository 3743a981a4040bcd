package jog.app.dialect;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.LicenseReport;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.shell.PosixQuoting;
import jog.core.source.LoadOptions;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.nrun.NrunSection;
import jog.core.source.nrun.NrunSettings;
import jog.core.store.Config;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** nrun. Its flags are Go's: one dash or two, and none after the first other word. */
final class NrunDialect implements Dialect {
  private static final String FLAGS =
      "a,l,p PROJECT,s,h,pl,pa,pr,L,V,e,ep,x,xl,xm,xp,xs,xa,xr,xat TOKEN,T,v,i,d,path,D,ndv,npo,no,sleep MS,n,t MS,np,fp,"
          + "w,wt,wi,wh,wnb,who,wa,wm METHOD,wf FORMAT,jwt,jwt-sign SECRET,jwt-verify TOKEN,jwt-validate TOKEN";

  /** The first that is given decides what is done. */
  private static final List<String> MODES =
      List.of(
          "path", "h", "pl", "pa", "pr", "d", "v", "ep", "e", "xm", "x", "xp", "xs", "xa", "xr",
          "xl", "L", "i", "wt", "w", "a", "V", "l", "s");

  private static final String NPM_COMMANDS =
      "access|adduser|audit|bin|bugs|cache|ci|completion|config|dedupe|deprecate|diff|dist-tag|docs|doctor|edit|exec|explain|explore|find-dupes|fund|get|help|hook|init|"
          + "install|install-ci-test|install-test|link|ll|login|logout|ls|org|outdated|owner|pack|ping|pkg|prefix|profile|prune|publish|rebuild|repo|restart|root|run-script|search|set|set-script|shrinkwrap|"
          + "star|stars|start|stop|team|test|token|uninstall|unpublish|unstar|update|version|view|whoami";

  @Override
  public Command parse(List<String> words, DialectContext here) {
    Config config = new Config(here.host());
    Node personal = config.legacy().nrun().get("personalflags");
    FlagParser parser =
        new FlagParser(
            "nrun",
            Stream.concat(
                    Stream.of(FLAGS.split(",")),
                    personal.fields().stream()
                        .map(Node.Field::key)
                        .filter(name -> name.matches("[\\w-]+")))
                .map(flag -> "--" + flag.split(" ")[0] + " -" + flag)
                .toArray(String[]::new));
    ParsedFlags flags = parser.parse(words);
    if (!flags.has("-T") && !flags.has("-sleep")) {
      return command(flags, parser, here, config);
    }
    long delayMillis =
        flags
            .value("-sleep")
            .filter(millis -> millis.matches("\\d{1,9}"))
            .map(Long::parseLong)
            .orElse(0L);
    return new NrunTimedCommand(
        delayMillis, flags.has("-T"), () -> command(flags, parser, here, config));
  }

  private static Command command(
      ParsedFlags flags, FlagParser parser, DialectContext here, Config config) {
    Node personal = config.legacy().nrun().get("personalflags");
    DialectContext context =
        flags
            .value("-p")
            .or(() -> here.host().nonEmptyEnv("NRUNPROJECT"))
            .map(name -> here.in(config.projectOrFolder(name)))
            .orElse(here);

    Optional<Node.Field> own =
        personal.fields().stream().filter(field -> flags.has("-" + field.key())).findFirst();
    if (NrunTools.isJwt(flags)) {
      return NrunTools.jwt(flags, context.host());
    }
    return own.isPresent()
        ? eachLine(own.get().value().texts(), context)
        : carryOut(flags, parser, context, config);
  }

  private static Command carryOut(
      ParsedFlags flags, FlagParser parser, DialectContext context, Config config) {
    List<String> words = flags.words();
    String mode =
        MODES.stream()
            .filter(each -> flags.has("-" + each))
            .findFirst()
            .orElse(words.isEmpty() ? "l" : "");
    if (words.isEmpty() && mode.matches("path|pa|pr|ep?|x[mpsar]?|wt?|a|s")) {
      throw new RefusalException("-" + mode + " needs a word after it", "");
    }
    Host host = context.host();
    DialectContext atRoot =
        context.in(
            FilePaths.selfAndAncestors(host.directory()).stream()
                .filter(folder -> host.isFile(folder.resolve("package.json")))
                .findFirst()
                .orElse(host.directory()));

    return switch (mode) {
      case "h" -> context.usage("[FLAG…] [SCRIPT [ARG…]]", parser);
      case "v" -> context.version();
      case "i" -> context.print(Stream.of("Current project path is " + atRoot.host().directory()));
      case "d" ->
          context.print(
              Stream.of("zsh", "bash", "sh")
                  .flatMap(shell -> SearchPath.of(host).find(shell).stream())
                  .map(Path::toString));
      case "path" -> context.print(words.stream().map(name -> config.project(name).toString()));
      case "pl", "pa", "pr", "xl", "xs", "xa", "xr" -> new NrunFile(context, config, mode, words);
      case "e" -> atRoot.exec(words, token(flags, config));
      case "ep" -> everywhere(context, member -> Request.Program.of(words), token(flags, config));
      case "xp" ->
          everywhere(
              context,
              member -> new Request.SingleTask(script(context, member.folder(), words)),
              token(flags, config));
      case "x" ->
          atRoot.run(
              atRoot.bare(),
              new Request.SingleTask(script(context, atRoot.host().directory(), words)),
              context.options(token(flags, config)),
              true);
      case "xm" ->
          context.run(
              context.bare(),
              new Request.MultipleTasks(
                  words.stream()
                      .map(name -> script(context, host.directory(), List.of(name)))
                      .toList(),
                  true),
              context.options(token(flags, config)),
              true);
      case "a" -> eachLine(words.stream().map(name -> alias(config, name)).toList(), atRoot);
      case "L" -> context.print(LicenseReport.of(host, atRoot.host().directory(), words).stream());
      case "w", "wt" -> NrunTools.web(flags, host, config);
      default -> packageScript(mode, flags, context, config);
    };
  }

  private static Command packageScript(
      String mode, ParsedFlags flags, DialectContext context, Config config) {
    Set<NrunSection> sections = new HashSet<>(flags.has("-no") ? Set.of() : NrunSection.ALL);
    sections.removeIf(
        section ->
            (section == NrunSection.ENV && flags.has("-D"))
                || flags.has(section == NrunSection.PACKAGE_JSON ? "-npo" : "-ndv"));
    List<String> words = flags.words();
    Project project =
        ProjectLoader.load(
            context.host(),
            LoadOptions.of(SourceKind.NPM, context.behavior()).withNrunSections(sections));
    project.failIfShadowedByBrokenFile(null);
    Predicate<Task> written = task -> task.location().line() > 0 && !task.commandLine().isEmpty();
    if (mode.isEmpty()
        && words.get(0).matches(NPM_COMMANDS)
        && project
            .tree()
            .findByName(words.get(0))
            .flatMap(TaskNode::task)
            .filter(written)
            .isEmpty()) {
      return new NpmDialect().parse(words, context);
    } else if (!project.hasTaskFile()) {
      throw new RefusalException("there is no package.json here or above", "");
    }
    NrunSettings settings = new NrunSettings(context.host(), config, project.root(), sections);
    Function<NrunSection, Stream<String>> section =
        name ->
            settings.section(name).values().stream()
                .map(field -> " - " + field.key() + ": " + field.value().text().orElse(""))
                .sorted();
    return switch (mode) {
      case "V" ->
          context.print(
              Stream.concat(
                  section.apply(NrunSection.ENV),
                  token(flags, config).entrySet().stream()
                      .map(each -> " - " + each.getKey() + ": " + each.getValue())));
      case "l" ->
          context.print(
              Stream.of(
                      Stream.of("The following scripts are available"),
                      project.tasksInFileOrder(project.tree().root()).stream()
                          .filter(written)
                          .map(task -> " - " + task.name())
                          .sorted(),
                      section.apply(NrunSection.PATH),
                      section.apply(NrunSection.ENV))
                  .flatMap(lines -> lines));
      case "s" ->
          context.print(
              words.stream()
                  .map(
                      name ->
                          Optional.ofNullable(settings.section(NrunSection.PATH).get(name))
                              .flatMap(field -> field.value().text())
                              .orElse(name))
                  .map(name -> name + " -> " + context.task(project, name).commandLine()));
      default ->
          context.run(
              project,
              new Request.SingleTask(
                  Target.withArguments(
                      context.task(project, words.get(0)), words.subList(1, words.size()))),
              context.options(token(flags, config)).withShell(shell(context)),
              false);
    };
  }

  private static Map<String, String> token(ParsedFlags flags, Config config) {
    return flags
        .value("-xat")
        .map(token -> Map.of("X_AUTH_TOKEN", HttpCommand.token(config, token)))
        .orElse(Map.of());
  }

  private static String alias(Config config, String name) {
    Map<String, String> aliases = config.legacy().nrun().get("alias").textsByKey();
    return Optional.ofNullable(aliases.get(name))
        .orElseThrow(
            () ->
                new RefusalException(
                    "there is no alias `" + name + "`",
                    Suggestions.hint(name, aliases.keySet(), "")));
  }

  private static Target script(DialectContext context, Path folder, List<String> words) {
    Project scripts =
        context
            .bare()
            .withFiles(NrunScripts.read(context.host(), new Config(context.host()), folder));
    return Target.withArguments(
        context.task(scripts, words.get(0)), words.subList(1, words.size()));
  }

  private static Command everywhere(
      DialectContext context, Function<Member, Request.Work> work, Map<String, String> variables) {
    Project project = context.bare();
    List<Request.PerMember.Part> parts =
        MemberGraph.ofRegisteredProjects(project).all().stream()
            .map(member -> new Request.PerMember.Part(member, work.apply(member), List.of()))
            .toList();
    return context.run(
        project,
        new Request.PerMember(parts, 1, List.of()),
        context.options(variables).withConcurrency(new PlanOptions.Concurrency(1, true)),
        true);
  }

  /** Each in a shell of its own. A failure stops no later line, and is the status. */
  private static Command eachLine(List<String> lines, DialectContext context) {
    String script =
        lines.stream()
            .map(
                line ->
                    PosixQuoting.joinWords(List.of(shell(context), "-c", line)) + " || status=$?\n")
            .collect(Collectors.joining("", "status=0\n", "exit $status"));
    return context.exec(List.of("sh", "-c", script), Map.of());
  }

  private static String shell(DialectContext context) {
    return NrunScripts.shell(context.host());
  }
}
