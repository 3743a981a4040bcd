package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.source.npm.PackageJson;
import jog.core.source.npm.ScriptRedirects;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;

/** The tools that decide by a variable's value. */
final class EnvSwitches {
  private EnvSwitches() {}

  static Command byNodeEnv(List<String> words, DialectContext context) {
    FlagParser parser =
        new FlagParser("by-node-env", "-e --env-file FILE", "-p --package-manager NAME");
    int own = 0;
    while (own < words.size()
        && words.get(own).matches("-[ep]|--(env-file|package-manager)(=.*)?")) {
      own += words.get(own).contains("=") ? 1 : 2;
    }
    ParsedFlags flags = parser.parse(words.subList(0, Math.min(own, words.size())));
    List<String> arguments = words.stream().skip(own).dropWhile("--"::equals).toList();
    Host host = context.host();
    Project project = context.project(SourceKind.NPM);
    EnvFiles files = new EnvFiles(host);
    String mode =
        host.nonEmptyEnv(EnvFiles.MODE_VARIABLE)
            .or(
                () ->
                    flags
                        .value("--env-file")
                        .map(
                            file ->
                                files
                                    .loadUnexpanded(List.of(host.resolve(file)))
                                    .getOrDefault(EnvFiles.MODE_VARIABLE, EnvFiles.DEFAULT_MODE)))
            .orElseGet(() -> files.mode(project.root(), project.root()));
    ScriptRedirects.Choice choice =
        ScriptRedirects.forMode(
            PackageJson.read(host, project.root().resolve("package.json")),
            host.nonEmptyEnv("npm_lifecycle_event").orElse("start"),
            mode);
    Optional<String> manager = flags.value("--package-manager");
    if (manager.isPresent()) {
      List<String> run = new ArrayList<>(List.of(manager.get(), "run", choice.text()));
      run.addAll(manager.get().equals("npm") ? List.of("--") : List.of());
      run.addAll(arguments);
      return context.exec(run, EnvVar.toMap(choice.environment()));
    }
    return context.run(
        project,
        new Request.SingleTask(
            Target.withArguments(context.task(project, choice.text()), arguments)),
        PlanOptions.DEFAULT.withEnvironment(choice.environment()),
        false);
  }

  static Command runIfEnv(List<String> words, DialectContext context) {
    FlagParser parser =
        new FlagParser(
            "run-if-env", "--is VALUE", "--not A,B", "--file PATH", "--silent", "-h --help");
    ParsedFlags flags = parser.parse(words, unused -> true);
    if (flags.has("--help")) {
      return context.usage("[VARIABLE] FLAG…", parser);
    } else if (!flags.has("--is") && !flags.has("--not")) {
      throw new RefusalException("there is no condition", "Give --is or --not.");
    }
    Host host = context.host();
    String name = flags.words().isEmpty() ? EnvFiles.MODE_VARIABLE : flags.words().get(0);
    List<Path> files =
        flags
            .value("--file")
            .map(file -> List.of(host.resolve(file)))
            .orElseGet(() -> Stream.of(host.resolve(".env")).filter(host::isFile).toList());
    String value =
        new EnvFiles(host)
            .loadUnexpanded(files)
            .getOrDefault(name, host.nonEmptyEnv(name).orElse(""));
    boolean holds =
        flags.value("--is").orElse(value).equals(value)
            && flags.values("--not").stream()
                .flatMap(list -> Stream.of(list.split(",")))
                .noneMatch(value::equals);
    return context.printNotices(
        flags.has("--silent")
            ? List.of()
            : List.of(name + (holds ? " meets" : " does not meet") + " the condition"),
        holds ? 0 : DialectContext.FAILED);
  }
}
