package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.env.EnvFiles;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.source.npm.Manifest;
import jog.core.source.npm.Switches;
import jog.core.task.EnvVar;
import jog.core.task.Source;

/** The tools that decide by a variable's value. */
final class EnvSwitches {
  private EnvSwitches() {}

  static int byNodeEnv(List<String> words, Stand stand) {
    Grammar grammar = new Grammar("by-node-env", "-e --env-file FILE", "-p --package-manager NAME");
    int own = 0;
    while (own < words.size()
        && words.get(own).matches("-[ep]|--(env-file|package-manager)(=.*)?")) {
      own += words.get(own).contains("=") ? 1 : 2;
    }
    Given given = grammar.parse(words.subList(0, Math.min(own, words.size())));
    List<String> arguments = words.stream().skip(own).dropWhile("--"::equals).toList();
    Host host = stand.host();
    Project project = stand.project(Source.NPM);
    EnvFiles files = new EnvFiles(host);
    String mode =
        host.filled(EnvFiles.MODE)
            .or(
                () ->
                    given
                        .value("--env-file")
                        .map(
                            file ->
                                files
                                    .unexpanded(List.of(host.resolve(file)))
                                    .getOrDefault(EnvFiles.MODE, EnvFiles.DEFAULT_MODE)))
            .orElseGet(() -> files.mode(project.root(), project.root()));
    Switches.Choice choice =
        Switches.forMode(
            Manifest.read(host, project.root().resolve("package.json")),
            host.filled("npm_lifecycle_event").orElse("start"),
            mode);
    Optional<String> manager = given.value("--package-manager");
    if (manager.isPresent()) {
      List<String> run = new ArrayList<>(List.of(manager.get(), "run", choice.text()));
      run.addAll(manager.get().equals("npm") ? List.of("--") : List.of());
      run.addAll(arguments);
      return stand.exec(run, EnvVar.values(choice.environment()));
    }
    return stand.run(
        project,
        new Request.Tasks(Target.withArguments(stand.task(project, choice.text()), arguments)),
        Options.DEFAULT.adding(choice.environment()),
        false);
  }

  static int runIfEnv(List<String> words, Stand stand) {
    Grammar grammar =
        new Grammar(
            "run-if-env", "--is VALUE", "--not A,B", "--file PATH", "--silent", "-h --help");
    Given given = grammar.parse(words, unused -> true);
    if (given.has("--help")) {
      return stand.usage("[VARIABLE] FLAG…", grammar);
    } else if (!given.has("--is") && !given.has("--not")) {
      throw new Refusal("there is no condition", "Give --is or --not.");
    }
    Host host = stand.host();
    String name = given.words().isEmpty() ? EnvFiles.MODE : given.words().get(0);
    List<Path> files =
        given
            .value("--file")
            .map(file -> List.of(host.resolve(file)))
            .orElseGet(() -> Stream.of(host.resolve(".env")).filter(host::isFile).toList());
    String value =
        new EnvFiles(host).unexpanded(files).getOrDefault(name, host.filled(name).orElse(""));
    boolean holds =
        given.value("--is").orElse(value).equals(value)
            && given.values("--not").stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .noneMatch(value::equals);
    stand
        .desk()
        .remark(
            name + (holds ? " meets" : " does not meet") + " the condition", given.has("--silent"));
    return holds ? 0 : Stand.FAILED;
  }
}
