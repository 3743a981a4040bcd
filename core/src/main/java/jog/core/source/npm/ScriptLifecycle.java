package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * Works out the processes for a script: those that its package manager would start, or that one.
 */
final class ScriptLifecycle {
  private final PackageJson packageJson;
  private final RecipeContext context;
  private final Host host;
  private final ManagerChoice choice;
  private final ScriptRules rules;

  /** How many {@link ScriptRedirects redirects} led to the script. */
  private final int redirectCount;

  private ScriptLifecycle(PackageJson packageJson, RecipeContext context, int redirectCount) {
    this.packageJson = packageJson;
    this.context = context;
    this.host = context.host();
    this.choice = ManagerChoice.of(context, packageJson.folder());
    this.rules = ScriptRules.of(host, packageJson, choice.manager());
    this.redirectCount = redirectCount;
  }

  /** The processes of the pre hook, the script and the post hook, in that order. */
  static List<ProcessSpec> processes(NpmScript script, RecipeContext context) {
    return new ScriptLifecycle(script.packageJson(), context, 0).scriptWithHooks(script.name());
  }

  /** Copies that do not receive the user's arguments. */
  static List<ProcessSpec> asHooks(List<ProcessSpec> processes) {
    List<ProcessSpec> hooks = new ArrayList<>();
    for (ProcessSpec process : processes) {
      hooks.add(process.asHook());
    }
    return hooks;
  }

  private List<ProcessSpec> scriptWithHooks(String name) {
    List<ScriptCall> calls = calls(name);
    Optional<ProcessSpec> delegated = delegate(name, calls);
    if (delegated.isPresent()) {
      return List.of(delegated.get());
    }
    List<ProcessSpec> processes = new ArrayList<>();
    for (ScriptCall call : calls) {
      if (call.isHook()) {
        processes.addAll(asHooks(script(call)));
      } else if (name.equals("restart") && !packageJson.hasScript(name)) {
        processes.addAll(defaultRestart());
      } else {
        processes.addAll(script(call));
      }
    }
    return processes;
  }

  private List<ScriptCall> calls(String script) {
    String body = new NpmScript(packageJson, script).body();
    List<ScriptCall> calls = new ArrayList<>();
    for (String name : List.of("pre" + script, script, "post" + script)) {
      String text = name.equals(script) ? body : packageJson.script(name).orElse("");
      boolean runs =
          name.equals(script)
              || (!text.isEmpty() && context.runsHooks() && rules.runsHook(name, body));
      if (runs && text.indexOf('\0') >= 0) {
        throw new RefusalException(
            packageJson.scriptLocation(name), new PackageJsonProblem.NulInScript());
      } else if (runs) {
        calls.add(new ScriptCall(name, text, script, context.arguments()));
      }
    }
    return calls;
  }

  /** The package manager's process; empty if jog runs the script itself. */
  private Optional<ProcessSpec> delegate(String name, List<ScriptCall> calls) {
    Optional<DelegationReason> found = choice.reason();
    List<String> bodies = new ArrayList<>();
    for (ScriptCall call : calls) {
      found = DelegationReason.stronger(found, reasonFor(call));
      bodies.add(call.body());
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    DelegationReason reason = found.get();
    if (choice.otherProgram().isPresent()) {
      String other = choice.otherProgram().get();
      Delegation delegation = new Delegation(other, reason.text(), List.of(), List.of(), bodies);
      return Optional.of(
          new DelegatedRecipe(name, List.of(other, "run", name), packageJson.folder(), delegation)
              .processes(context)
              .get(0));
    }
    ManagerCall call = new ManagerCall(context, packageJson, choice.manager(), name);
    Optional<String> unsupported = call.unsupportedRequest();
    if (!reason.isRequired() && (!call.isInstalled() || unsupported.isPresent())) {
      return Optional.empty();
    }
    String program = choice.manager().kind().program();
    if (unsupported.isPresent()) {
      throw new RefusalException(
          packageJson.scriptLocation(name),
          new PackageJsonProblem.ManagerIgnoresRequest(program, reason.text(), unsupported.get()));
    } else if (!call.isInstalled() && ManagerProgram.isOnlyLinked(host, choice.manager().kind())) {
      throw new RefusalException(
          packageJson.scriptLocation(name),
          new PackageJsonProblem.ManagerNotInstalled(program, reason.text()));
    }
    return Optional.of(call.process(reason.text(), bodies));
  }

  private Optional<DelegationReason> reasonFor(ScriptCall call) {
    if (ScriptRedirects.isRedirect(call.body())) {
      // Its target is checked instead.
      return Optional.empty();
    } else if (call.body().isEmpty()) {
      return choice.manager().kind() == PackageManagerKind.NPM
          ? Optional.empty()
          : DelegationReason.preferred("the script is empty");
    }
    Optional<DelegationReason> reason = rules.delegationReason(call);
    return context.shell().isPresent()
        ? reason
        : DelegationReason.stronger(reason, rules.shellReason(call));
  }

  private List<ProcessSpec> script(ScriptCall call) {
    if (call.body().isEmpty()) {
      return List.of();
    }
    Optional<ScriptRedirects.Choice> redirect =
        ScriptRedirects.find(host, packageJson, call.name(), call.body());
    return redirect.isPresent() ? follow(redirect.get()) : List.of(shellProcess(call));
  }

  private List<ProcessSpec> follow(ScriptRedirects.Choice redirect) {
    String target = redirect.script();
    if (redirectCount >= Limits.MAX_INCLUDE_DEPTH) {
      throw new RefusalException(
          packageJson.scriptLocation(target), new PackageJsonProblem.TooManyRedirects(target));
    }
    RecipeContext targetContext =
        context.withHost(host.withEnv(EnvVar.toMap(redirect.environment())));
    ScriptLifecycle lifecycle = new ScriptLifecycle(packageJson, targetContext, redirectCount + 1);
    List<ProcessSpec> processes = new ArrayList<>();
    for (ProcessSpec process : lifecycle.scriptWithHooks(target)) {
      processes.add(process.withBaseEnv(redirect.environment()));
    }
    return processes;
  }

  private ProcessSpec shellProcess(ScriptCall call) {
    Shell shell = context.shell().isPresent() ? Shell.parse(context.shell().get()) : rules.shell();
    CrossEnvPrefix.Rewritten command =
        CrossEnvPrefix.replaceIfMissing(host, packageJson.folder(), call.body(), shell);
    List<EnvVar> environment = rules.environment(call).toList();
    environment.addAll(command.environment());
    return new ProcessSpec(
        call.name(),
        new TaskCommand.Script(shell, List.of(command.line())),
        RelativePath.of(packageJson.folder()),
        environment,
        ProcessSpec.Role.MAIN);
  }

  /** The equivalent of {@code npm stop --if-present && npm start}. */
  private List<ProcessSpec> defaultRestart() {
    if (!packageJson.hasScript("start") && !packageJson.hasDefaultStart(host)) {
      throw new RefusalException(
          Location.of(packageJson.file()), new PackageJsonProblem.RestartWithoutStart());
    }
    List<ProcessSpec> processes = new ArrayList<>();
    if (packageJson.hasScript("stop")) {
      processes.addAll(asHooks(scriptWithHooks("stop")));
    }
    processes.addAll(scriptWithHooks("start"));
    return processes;
  }
}
