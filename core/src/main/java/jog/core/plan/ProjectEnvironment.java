package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

/** The environment that jog puts around every call in one project. */
final class ProjectEnvironment {
  private final Project project;
  private final PlanOptions options;
  private final Host host;
  private final List<EnvVar> shared = new ArrayList<>();

  private final DotenvLoader dotenvLoader;

  ProjectEnvironment(Project project, PlanOptions options, DotenvLoader dotenvLoader) {
    this.project = project;
    this.options = options;
    this.dotenvLoader = dotenvLoader;
    shared.addAll(ReplVariables.environment(project));
    shared.addAll(options.environment());
    options
        .dotenv()
        .mode()
        .ifPresent(
            mode ->
                shared.add(
                    new EnvVar(EnvFiles.MODE_VARIABLE, mode, "--mode", EnvVar.Kind.EXPLICIT)));
    this.host = shared.isEmpty() ? project.host() : project.host().withEnv(EnvVar.toMap(shared));
  }

  Project project() {
    return project;
  }

  Host host() {
    return host;
  }

  RecipeContext recipeContext(List<String> arguments) {
    return new RecipeContext(
        host,
        project.config(),
        options.shell(),
        options.runsHooks(),
        project.loadOptions().behavior(),
        arguments);
  }

  /**
   * A call with the files' and jog's variables below its own. It may call jog, also where jog was
   * started by its path.
   */
  ProcessSpec applyTo(
      ProcessSpec own, Optional<DotenvSetting> dotenv, Path folder, List<EnvVar> more) {
    ProcessSpec spec =
        own.withBaseEnv(more)
            .withBaseEnv(shared)
            .withBaseEnv(dotenvLoader.variables(project, host, dotenv, folder, own.environment()));
    Optional<Path> bin = host.installation().file("bin");
    if (bin.isEmpty() || SearchPath.of(host).find("jog").isPresent()) {
      return spec;
    }
    List<EnvVar> environment = new ArrayList<>(spec.environment());
    EnvVar path = EnvVar.implicit("PATH", SearchPath.of(host).value(), "jog");
    for (EnvVar each : environment) {
      path = each.name().equals("PATH") ? each : path;
    }
    if (path.kind() == EnvVar.Kind.IMPLICIT) {
      environment.removeIf(each -> each.name().equals("PATH"));
      environment.add(
          EnvVar.implicit(
              "PATH", new SearchPath(host, path.value()).append(bin.get()).value(), path.origin()));
    }
    return new ProcessSpec(spec.label(), spec.command(), spec.folder(), environment, spec.role());
  }

  Step programStep(Request.Program program) {
    ProcessSpec spec =
        applyTo(
            new ProcessSpec(
                program.words().get(0),
                program.command(),
                RelativePath.of(host.directory()),
                LocalPrograms.pathVariable(host, host.directory()),
                ProcessSpec.Role.HOOK),
            project.tree().files().stream().flatMap(file -> file.dotenv().stream()).findFirst(),
            host.directory(),
            List.of());
    return WindowsCommandAdapter.adapt(
        new Step.Run(spec.label(), host.directory(), spec.environment(), spec.command(), List.of()),
        host);
  }
}
