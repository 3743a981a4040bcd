package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.app.cli.Command;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.npm.ManagerProgram;
import jog.core.source.npm.PackageManagerDetector;
import jog.core.source.npm.PackageManagerKind;
import jog.core.task.EnvVar;

/** {@code npm run} and its short forms. Every other command goes to the real npm. */
final class NpmDialect implements Dialect {
  private static final String COMMAND_VARIABLE = "JOG_NPM_COMMAND";

  private static final Map<String, String> SCRIPTS_BY_SHORT_FORM =
      Map.ofEntries(
          Map.entry("test", "test"),
          Map.entry("t", "test"),
          Map.entry("tst", "test"),
          Map.entry("start", "start"),
          Map.entry("stop", "stop"),
          Map.entry("restart", "restart"));

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    if (first.equals(ScriptCallbacks.FOR_MANAGER)) {
      return ScriptCallbacks.asManager(arguments.subList(1, arguments.size()), context);
    } else if (first.equals(ScriptCallbacks.FOR_RUN_SCRIPT_OS)) {
      return ScriptCallbacks.asRunScriptOs(arguments.subList(1, arguments.size()), context);
    }
    NpmArguments parsed = new NpmArguments(arguments);
    List<String> scriptAndArguments = new ArrayList<>(parsed.positionals());
    String command = scriptAndArguments.isEmpty() ? "" : scriptAndArguments.remove(0);
    String shortFormScript = SCRIPTS_BY_SHORT_FORM.get(command);
    if (shortFormScript != null) {
      scriptAndArguments.add(0, shortFormScript);
    } else if (!PackageManagerKind.NPM_RUN_COMMANDS.contains(command)) {
      return runRealNpm(arguments, context);
    }
    if (parsed.needsRealNpm() || (scriptAndArguments.isEmpty() && parsed.asksForData())) {
      return runRealNpm(arguments, context);
    }
    List<EnvVar> environment = new ArrayList<>(parsed.environment());
    String npmCommand = shortFormScript == null ? "run" : shortFormScript;
    environment.add(EnvVar.implicit(COMMAND_VARIABLE, npmCommand, "npm"));
    Host host = context.host();
    if (PackageManagerDetector.detect(host, host.directory()) != PackageManagerKind.NPM) {
      // The reader must know it too, to supply npm's default scripts.
      host = host.withEnv(Map.of(COMMAND_VARIABLE, npmCommand));
    }
    return context
        .withHost(host)
        .jog(jogArguments(parsed.jogFlags(), scriptAndArguments, host), environment);
  }

  private static List<String> jogArguments(
      List<String> flags, List<String> scriptAndArguments, Host host) {
    List<String> arguments = new ArrayList<>(List.of("--from", "npm"));
    arguments.addAll(flags);
    if (scriptAndArguments.isEmpty()) {
      arguments.add("--list");
      return arguments;
    }
    if (host.nonEmptyEnv("npm_config_loglevel").orElse("").equals("silent")) {
      arguments.add("--quiet");
    }
    arguments.addAll(List.of("--", scriptAndArguments.get(0), "--"));
    arguments.addAll(scriptAndArguments.subList(1, scriptAndArguments.size()));
    return arguments;
  }

  private static Command runRealNpm(List<String> arguments, DialectContext context) {
    Path npm =
        ManagerProgram.find(context.host(), PackageManagerKind.NPM)
            .map(ManagerProgram::file)
            .orElseThrow(() -> new RefusalException(new DialectProblem.NpmNotInstalled()));
    List<String> call = new ArrayList<>(arguments);
    call.add(0, npm.toString());
    return context.exec(call, Map.of());
  }
}
