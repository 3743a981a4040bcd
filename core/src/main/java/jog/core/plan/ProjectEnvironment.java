package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.source.Project;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.DotenvSetting;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;

/** The environment that jog gives to every process of one project. */
final class ProjectEnvironment {
  private final Project project;
  private final PlanOptions options;
  private final ToolFlags toolFlags;
  private final Host host;
  private final DotenvLoader dotenvLoader;

  /** The variables from the REPL and the command line. */
  private final List<EnvVar> commonEnv = new ArrayList<>();

  ProjectEnvironment(
      Project project, PlanOptions options, DotenvLoader dotenvLoader, ToolFlags toolFlags) {
    this.toolFlags = toolFlags;
    this.project = project;
    this.options = options;
    this.dotenvLoader = dotenvLoader;
    commonEnv.addAll(ReplVariables.environment(project));
    commonEnv.addAll(options.environment());
    Optional<String> mode = options.dotenv().mode();
    if (mode.isPresent()) {
      commonEnv.add(new EnvVar(EnvFiles.MODE_VARIABLE, mode.get(), "--mode", EnvVar.Kind.EXPLICIT));
    }
    this.host =
        commonEnv.isEmpty() ? project.host() : project.host().withEnv(EnvVar.toMap(commonEnv));
  }

  Project project() {
    return project;
  }

  Host host() {
    return host;
  }

  RecipeContext recipeContext(List<String> arguments, Map<String, String> answers) {
    return new RecipeContext(
        host,
        project.config(),
        options.shell(),
        options.runsHooks(),
        project.loadOptions().behavior(),
        arguments,
        answers,
        toolFlags.assumesYes(),
        toolFlags.quiet());
  }

  /**
   * Completes a process's environment. Its own variables take precedence, then {@code jogEnv}, then
   * those from the command line and the REPL, then those from {@code .env} files.
   */
  ProcessSpec applyTo(
      ProcessSpec spec, Optional<DotenvSetting> dotenv, Path folder, List<EnvVar> jogEnv) {
    return withJogOnPath(
        spec.withBaseEnv(jogEnv)
            .withBaseEnv(commonEnv)
            .withBaseEnv(
                dotenvLoader.variables(project, host, dotenv, folder, spec.environment())));
  }

  /** Lets a command call {@code jog} even if jog was started by its path. */
  private ProcessSpec withJogOnPath(ProcessSpec spec) {
    Optional<Path> bin = host.installation().file("bin");
    if (bin.isEmpty() || SearchPath.of(host).find("jog").isPresent()) {
      return spec;
    }
    EnvVar path = effectivePath(spec);
    if (path.kind() != EnvVar.Kind.IMPLICIT) {
      // A PATH that the user wrote stays as written.
      return spec;
    }
    List<EnvVar> environment = new ArrayList<>(spec.environment());
    environment.removeIf(variable -> variable.name().equals("PATH"));
    String extended = new SearchPath(host, path.value()).append(bin.get()).value();
    environment.add(EnvVar.implicit("PATH", extended, path.origin()));
    return spec.withEnvironment(environment);
  }

  private EnvVar effectivePath(ProcessSpec spec) {
    EnvVar path = EnvVar.implicit("PATH", SearchPath.of(host).value(), "jog");
    for (EnvVar variable : spec.environment()) {
      if (variable.name().equals("PATH")) {
        path = variable;
      }
    }
    return path;
  }

  /** The step for a program that is no task, which runs in the current folder. */
  Step programStep(Request.Program program) {
    Path folder = host.directory();
    ProcessSpec bare =
        new ProcessSpec(
            program.words().get(0),
            program.command(),
            RelativePath.of(folder),
            LocalPrograms.pathVariable(host, folder),
            ProcessSpec.Role.HOOK);
    Optional<DotenvSetting> dotenv =
        project.tree().files().stream().flatMap(file -> file.dotenv().stream()).findFirst();
    ProcessSpec spec = applyTo(bare, dotenv, folder, List.of());
    return WindowsCommandAdapter.adapt(
        new Step.Run(spec.label(), folder, spec.environment(), spec.command(), List.of()), host);
  }
}
