package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.app.cli.Command;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.HttpCommand;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.source.nrun.NrunScripts;
import jog.core.store.Config;
import jog.core.task.EnvVar;

/**
 * One parsed nrun command line.
 *
 * @param context started in the project that {@code -p} or {@code NRUNPROJECT} names, if any
 */
record NrunCall(ParsedFlags flags, DialectContext context, Config config) {
  static NrunCall of(ParsedFlags flags, DialectContext context, Config config) {
    Optional<String> project =
        flags.value("-p").or(() -> context.host().nonEmptyEnv("NRUNPROJECT"));
    return new NrunCall(
        flags,
        project.map(name -> context.startedIn(config.projectOrFolder(name))).orElse(context),
        config);
  }

  Host host() {
    return context.host();
  }

  List<String> arguments() {
    return flags.positionals();
  }

  /**
   * Returns a context in the nearest folder that has a package.json, or else in the current one.
   */
  DialectContext inPackageFolder() {
    for (Path folder : FilePaths.selfAndAncestors(host().directory())) {
      if (host().isFile(folder.resolve("package.json"))) {
        return context.startedIn(folder);
      }
    }
    return context.startedIn(host().directory());
  }

  /** Returns the variable that {@code -xat} sets, if it was given. */
  Map<String, String> tokenEnv() {
    return flags
        .value("-xat")
        .map(token -> Map.of("X_AUTH_TOKEN", HttpCommand.resolveToken(config, token)))
        .orElse(Map.of());
  }

  /** Returns a command that runs a program, which may itself call nrun. */
  Command exec(DialectContext where, List<String> programAndArguments) {
    return where.runQuietly(
        where.emptyProject(), Request.Program.of(programAndArguments), planOptions());
  }

  PlanOptions planOptions() {
    PlanOptions options = context.optionsWithEnv(tokenEnv());
    List<EnvVar> environment = new ArrayList<>(options.environment());
    environment.addAll(NrunScripts.pathWithNrun(host()));
    return options.withEnvironment(environment);
  }
}
