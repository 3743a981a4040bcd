package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** Works out the processes that {@code npm run} would start for a script. */
final class NpmLifecycle {
  private final PackageJson packageJson;
  private final RecipeContext context;
  private final Host host;
  private final Npmrc npmrc;

  /** How many {@link ScriptRedirects redirects} led to the script. */
  private final int redirectCount;

  private NpmLifecycle(PackageJson packageJson, RecipeContext context, int redirectCount) {
    this.packageJson = packageJson;
    this.context = context;
    this.host = context.host();
    this.npmrc = Npmrc.read(host, packageJson.folder());
    this.redirectCount = redirectCount;
  }

  /** The processes of the pre hook, the script and the post hook, in that order. */
  static List<ProcessSpec> processes(NpmScript script, RecipeContext context) {
    return new NpmLifecycle(script.packageJson(), context, 0).scriptWithHooks(script.name());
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
    List<ProcessSpec> processes = new ArrayList<>(hook("pre" + name));
    if (name.equals("restart") && !packageJson.hasScript(name)) {
      processes.addAll(defaultRestart());
    } else {
      processes.addAll(script(name));
    }
    processes.addAll(hook("post" + name));
    return processes;
  }

  private List<ProcessSpec> hook(String name) {
    boolean enabled = context.runsHooks() && !npmrc.get("ignore-scripts").orElse("").equals("true");
    return enabled && packageJson.hasScript(name) ? asHooks(script(name)) : List.of();
  }

  private List<ProcessSpec> script(String name) {
    String body = new NpmScript(packageJson, name).body();
    if (body.isEmpty()) {
      return List.of();
    }
    if (body.indexOf('\0') >= 0) {
      throw new RefusalException(
          packageJson.scriptLocation(name), new PackageJsonProblem.NulInScript());
    }
    Optional<ScriptRedirects.Choice> redirect = ScriptRedirects.find(host, packageJson, name, body);
    return redirect.isPresent() ? follow(redirect.get()) : List.of(shellProcess(name, body));
  }

  private List<ProcessSpec> follow(ScriptRedirects.Choice redirect) {
    String target = redirect.script();
    if (redirectCount >= Limits.MAX_INCLUDE_DEPTH) {
      throw new RefusalException(
          packageJson.scriptLocation(target), new PackageJsonProblem.TooManyRedirects(target));
    }
    RecipeContext targetContext =
        context.withHost(host.withEnv(EnvVar.toMap(redirect.environment())));
    NpmLifecycle lifecycle = new NpmLifecycle(packageJson, targetContext, redirectCount + 1);
    List<ProcessSpec> processes = new ArrayList<>();
    for (ProcessSpec process : lifecycle.scriptWithHooks(target)) {
      processes.add(process.withBaseEnv(redirect.environment()));
    }
    return processes;
  }

  private ProcessSpec shellProcess(String name, String body) {
    Shell shell = shell();
    CrossEnvPrefix.Rewritten command =
        CrossEnvPrefix.replaceIfMissing(host, packageJson.folder(), body, shell);
    List<EnvVar> environment =
        new ArrayList<>(new NpmEnvironment(host, packageJson, npmrc).forScript(name, body));
    environment.addAll(command.environment());
    return new ProcessSpec(
        name,
        new TaskCommand.Script(shell, List.of(command.line())),
        RelativePath.of(packageJson.folder()),
        environment,
        ProcessSpec.Role.MAIN);
  }

  private Shell shell() {
    if (context.shell().isPresent()) {
      return Shell.parse(context.shell().get());
    }
    // npm takes script-shell as one program, with no flags.
    Optional<String> program = npmrc.get("script-shell");
    return program.isPresent() ? new Shell(List.of(program.get())) : Shell.system(host);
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
