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
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Dotenv;
import jog.core.task.EnvVar;
import jog.core.task.Folder;

/** The environment that jog puts around every call in one project. */
final class Surroundings {
  private final Project project;
  private final Options options;
  private final Host host;
  private final List<EnvVar> shared = new ArrayList<>();

  private final Loading loading;

  Surroundings(Project project, Options options, Loading loading) {
    this.project = project;
    this.options = options;
    this.loading = loading;
    shared.addAll(Remembered.environment(project));
    shared.addAll(options.environment());
    options
        .env()
        .mode()
        .ifPresent(
            mode -> shared.add(new EnvVar(EnvFiles.MODE, mode, "--mode", EnvVar.Kind.WRITTEN)));
    this.host = shared.isEmpty() ? project.host() : project.host().with(EnvVar.values(shared));
  }

  Project project() {
    return project;
  }

  Host host() {
    return host;
  }

  Circumstances circumstances(List<String> arguments) {
    return new Circumstances(
        host,
        project.config(),
        options.shell(),
        options.hooks(),
        project.scope().tool(),
        arguments);
  }

  /**
   * A call with the files' and jog's variables below its own. It may call jog, also where jog was
   * started by its path.
   */
  Call around(Call own, Optional<Dotenv> dotenv, Path folder, List<EnvVar> more) {
    Call call =
        own.over(more)
            .over(shared)
            .over(loading.variables(project, host, dotenv, folder, own.environment()));
    Optional<Path> bin = host.installation().file("bin");
    if (bin.isEmpty() || SearchPath.of(host).find("jog").isPresent()) {
      return call;
    }
    List<EnvVar> environment = new ArrayList<>(call.environment());
    EnvVar path = EnvVar.routine("PATH", SearchPath.of(host).value(), "jog");
    for (EnvVar each : environment) {
      path = each.name().equals("PATH") ? each : path;
    }
    if (path.kind() == EnvVar.Kind.ROUTINE) {
      environment.removeIf(each -> each.name().equals("PATH"));
      environment.add(
          EnvVar.routine(
              "PATH", new SearchPath(host, path.value()).before(bin.get()).value(), path.origin()));
    }
    return new Call(call.label(), call.command(), call.folder(), environment, call.role());
  }

  Step program(Request.Program program) {
    Call call =
        around(
            new Call(
                program.words().get(0),
                program.command(),
                Folder.of(host.directory()),
                LocalPrograms.installed(host, host.directory()),
                Call.Role.HOOK),
            project.tree().files().stream().flatMap(file -> file.dotenv().stream()).findFirst(),
            host.directory(),
            List.of());
    return ForCmd.adapted(
        new Step.Run(
            call.label(),
            host.directory(),
            call.environment(),
            call.command(),
            List.of(),
            options.ignoreErrors()),
        host);
  }
}
