package jog.app.dialect;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.host.Walk;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;
import jog.core.run.Brake;
import jog.core.shell.PosixQuoting;
import jog.core.source.Discovery;
import jog.core.source.Member;
import jog.core.source.Members;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.nrun.NrunSettings;
import jog.core.store.Config;
import jog.core.task.Entry;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.toolbox.Http;
import jog.core.toolbox.Licenses;

/** nrun. Its flags are Go's: one dash or two, and none after the first other word. */
final class Nrun implements Dialect {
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
  public int run(List<String> words, Stand here) {
    Config config = new Config(here.host());
    Node personal = config.older().nrun().get("personalflags");
    Grammar grammar =
        new Grammar(
            "nrun",
            Stream.concat(
                    Stream.of(FLAGS.split(",")),
                    personal.fields().stream()
                        .map(Node.Field::key)
                        .filter(name -> name.matches("[\\w-]+")))
                .map(flag -> "--" + flag.split(" ")[0] + " -" + flag)
                .toArray(String[]::new));
    Given given = grammar.parse(words);
    if ((given.has("-T") || given.has("-sleep")) && here.desk().launcher().isPresent()) {
      here.desk().launcher().get().restart("");
      return 0;
    }
    given
        .value("-sleep")
        .filter(millis -> millis.matches("\\d{1,9}"))
        .ifPresent(millis -> new Brake().await(Long.parseLong(millis)));
    Stand stand =
        given
            .value("-p")
            .or(() -> here.host().filled("NRUNPROJECT"))
            .map(name -> here.in(config.projectOrFolder(name)))
            .orElse(here);
    long start = System.nanoTime();
    Optional<Node.Field> own =
        personal.fields().stream().filter(field -> given.has("-" + field.key())).findFirst();
    int status =
        NrunTools.isJwt(given)
            ? NrunTools.jwt(given, stand)
            : own.isPresent()
                ? eachLine(own.get().value().texts(), stand)
                : carryOut(given, grammar, stand, config);
    if (given.has("-T")) {
      stand.print(
          Stream.of(
              "",
              "Time elapsed: " + NrunTools.elapsed(Duration.ofNanos(System.nanoTime() - start))));
    }
    return status;
  }

  private static int carryOut(Given given, Grammar grammar, Stand stand, Config config) {
    List<String> words = given.words();
    String mode =
        MODES.stream()
            .filter(each -> given.has("-" + each))
            .findFirst()
            .orElse(words.isEmpty() ? "l" : "");
    if (words.isEmpty() && mode.matches("path|pa|pr|ep?|x[mpsar]?|wt?|a|s")) {
      throw new Refusal("-" + mode + " needs a word after it", "");
    }
    Host host = stand.host();
    Stand atRoot =
        stand.in(
            Walk.up(host.directory()).stream()
                .filter(folder -> host.isFile(folder.resolve("package.json")))
                .findFirst()
                .orElse(host.directory()));
    NrunFile file = new NrunFile(stand, config);
    return switch (mode) {
      case "h" -> stand.usage("[FLAG…] [SCRIPT [ARG…]]", grammar);
      case "v" -> stand.version();
      case "i" -> stand.print(Stream.of("Current project path is " + atRoot.host().directory()));
      case "d" ->
          stand.print(
              Stream.of("zsh", "bash", "sh")
                  .flatMap(shell -> SearchPath.of(host).find(shell).stream())
                  .map(Path::toString));
      case "path" -> stand.print(words.stream().map(name -> config.project(name).toString()));
      case "pl", "pa", "pr", "xl", "xs", "xa", "xr" -> file.carryOut(mode, words);
      case "e" -> atRoot.exec(words, token(given, config));
      case "ep" -> everywhere(stand, member -> Request.Program.of(words), token(given, config));
      case "xp" ->
          everywhere(
              stand,
              member -> new Request.Tasks(script(stand, member.folder(), words)),
              token(given, config));
      case "x" ->
          atRoot.run(
              atRoot.bare(),
              new Request.Tasks(script(stand, atRoot.host().directory(), words)),
              stand.options(token(given, config)),
              true);
      case "xm" ->
          stand.run(
              stand.bare(),
              new Request.Several(
                  words.stream()
                      .map(name -> script(stand, host.directory(), List.of(name)))
                      .toList(),
                  true),
              stand.options(token(given, config)),
              true);
      case "a" -> eachLine(words.stream().map(name -> alias(config, name)).toList(), atRoot);
      case "L" -> stand.print(Licenses.of(host, atRoot.host().directory(), words).stream());
      case "w", "wt" -> NrunTools.web(given, stand, config);
      default -> packageScript(mode, given, stand, config);
    };
  }

  private static int packageScript(String mode, Given given, Stand stand, Config config) {
    Set<String> sections = new HashSet<>(given.has("-no") ? Set.of() : Scope.ALL_OF_NRUN);
    sections.removeIf(
        section ->
            (section.equals("env") && given.has("-D"))
                || (section.equals("package.json") ? given.has("-npo") : given.has("-ndv")));
    List<String> words = given.words();
    Project project = Discovery.load(stand.host(), Scope.of(Source.NPM, "nrun").withNrun(sections));
    project.requireSoundAbove(null);
    Predicate<Task> written = task -> task.at().line() > 0 && !task.commandLine().isEmpty();
    if (mode.isEmpty()
        && words.get(0).matches(NPM_COMMANDS)
        && project.tree().named(words.get(0)).flatMap(Entry::task).filter(written).isEmpty()) {
      return new Npm().run(words, stand);
    } else if (!project.found()) {
      throw new Refusal("there is no package.json here or above", "");
    }
    NrunSettings settings = new NrunSettings(stand.host(), config, project.root(), sections);
    Function<String, Stream<String>> section =
        name ->
            settings.section(name).values().stream()
                .map(field -> " - " + field.key() + ": " + field.value().text().orElse(""))
                .sorted();
    return switch (mode) {
      case "V" ->
          stand.print(
              Stream.concat(
                  section.apply("env"),
                  token(given, config).entrySet().stream()
                      .map(each -> " - " + each.getKey() + ": " + each.getValue())));
      case "l" ->
          stand.print(
              Stream.of(
                      Stream.of("The following scripts are available"),
                      project.inFileOrder(project.tree().root()).stream()
                          .filter(written)
                          .map(task -> " - " + task.name())
                          .sorted(),
                      section.apply("path"),
                      section.apply("env"))
                  .flatMap(lines -> lines));
      case "s" ->
          stand.print(
              words.stream()
                  .map(
                      name ->
                          settings.section("path").containsKey(name)
                              ? settings.section("path").get(name).value().text().orElse(name)
                              : name)
                  .map(name -> name + " -> " + stand.task(project, name).commandLine()));
      default ->
          stand.run(
              project,
              new Request.Tasks(
                  Target.withArguments(
                      stand.task(project, words.get(0)), words.subList(1, words.size()))),
              stand.options(token(given, config)).with(Optional.of(shell(stand)), true),
              false);
    };
  }

  private static Map<String, String> token(Given given, Config config) {
    return given
        .value("-xat")
        .map(token -> Map.of("X_AUTH_TOKEN", Http.token(config, token)))
        .orElse(Map.of());
  }

  private static String alias(Config config, String name) {
    Map<String, String> aliases = config.older().nrun().get("alias").textsByKey();
    return Optional.ofNullable(aliases.get(name))
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no alias `" + name + "`", Nearest.hint(name, aliases.keySet(), "")));
  }

  private static Target script(Stand stand, Path folder, List<String> words) {
    Project scripts =
        stand.bare().with(NrunScripts.read(stand.host(), new Config(stand.host()), folder));
    return Target.withArguments(stand.task(scripts, words.get(0)), words.subList(1, words.size()));
  }

  private static int everywhere(
      Stand stand, Function<Member, Request.Work> work, Map<String, String> variables) {
    Project project = stand.bare();
    List<Request.Across.Part> parts =
        Members.registered(project).all().stream()
            .map(member -> new Request.Across.Part(member, work.apply(member), List.of()))
            .toList();
    return stand.run(
        project,
        new Request.Across(parts, 1, List.of()),
        stand.options(variables).with(new Options.Pace(1, true)),
        true);
  }

  /** Each in a shell of its own. A failure stops no later line, and is the status. */
  private static int eachLine(List<String> lines, Stand stand) {
    String script =
        lines.stream()
            .map(line -> PosixQuoting.words(List.of(shell(stand), "-c", line)) + " || status=$?\n")
            .collect(Collectors.joining("", "status=0\n", "exit $status"));
    return stand.exec(List.of("sh", "-c", script), Map.of());
  }

  private static String shell(Stand stand) {
    return NrunScripts.shell(stand.host());
  }
}
