package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.source.npm.PackageJson;
import jog.core.source.npm.ScriptRedirects;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;

/** by-node-env's command line: runs the variant of the calling script for the current mode. */
final class ByNodeEnvDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser("by-node-env", "-e --env-file FILE", "-p --package-manager NAME");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    int flagsEnd = endOfOwnFlags(arguments);
    ParsedFlags flags = FLAGS.parse(arguments.subList(0, flagsEnd));
    List<String> scriptArguments =
        arguments.stream().skip(flagsEnd).dropWhile("--"::equals).toList();
    Host host = context.host();
    Project project = context.loadProject(SourceKind.NPM);
    String mode = mode(flags, host, project.root());
    ScriptRedirects.Choice variant =
        ScriptRedirects.forMode(
            PackageJson.read(host, project.root().resolve("package.json")),
            host.nonEmptyEnv("npm_lifecycle_event").orElse("start"),
            mode);
    Optional<String> packageManager = flags.value("--package-manager");
    if (packageManager.isPresent()) {
      return context.exec(
          packageManagerCall(packageManager.get(), variant.script(), scriptArguments),
          EnvVar.toMap(variant.environment()));
    }
    Target target =
        Target.withArguments(context.requireTask(project, variant.script()), scriptArguments);
    return context.run(
        project,
        new Request.SingleTask(target),
        PlanOptions.DEFAULT.withEnvironment(variant.environment()));
  }

  /** An unknown flag is no error: it is the first of the script's arguments. */
  private static int endOfOwnFlags(List<String> arguments) {
    int end = 0;
    while (end < arguments.size()
        && arguments.get(end).matches("-[ep]|--(env-file|package-manager)(=.*)?")) {
      end += arguments.get(end).contains("=") ? 1 : 2;
    }
    return Math.min(end, arguments.size());
  }

  private static String mode(ParsedFlags flags, Host host, Path root) {
    Optional<String> inherited = host.nonEmptyEnv(EnvFiles.MODE_VARIABLE);
    if (inherited.isPresent()) {
      return inherited.get();
    }
    EnvFiles envFiles = new EnvFiles(host);
    Optional<String> file = flags.value("--env-file");
    if (file.isEmpty()) {
      return envFiles.mode(root, root);
    }
    return envFiles
        .loadUnexpanded(List.of(host.resolve(file.get())))
        .getOrDefault(EnvFiles.MODE_VARIABLE, EnvFiles.DEFAULT_MODE);
  }

  private static List<String> packageManagerCall(
      String packageManager, String script, List<String> arguments) {
    List<String> call = new ArrayList<>(List.of(packageManager, "run", script));
    if (packageManager.equals("npm")) {
      call.add("--");
    }
    call.addAll(arguments);
    return call;
  }
}
