package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.env.LoadedEnv;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.Project;
import jog.core.store.Setting;
import jog.core.task.DotenvSetting;
import jog.core.task.EnvVar;

/** Decides which {@code .env} files a process gets, and reads each set of them once for a plan. */
final class DotenvLoader {
  private final DotenvOptions options;
  private final Map<String, Plan.DotenvLoad> loads = new LinkedHashMap<>();

  DotenvLoader(DotenvOptions options) {
    this.options = options;
  }

  List<Plan.DotenvLoad> loads() {
    return List.copyOf(loads.values());
  }

  /**
   * The variables that the files add to a process; none unless loading was asked for.
   *
   * @param taskSetting the task's {@code dotenv} key
   * @param taskEnv what the task sets itself, which may choose the mode
   */
  List<EnvVar> variables(
      Project project,
      Host host,
      Optional<DotenvSetting> taskSetting,
      Path folder,
      List<EnvVar> taskEnv) {
    if (!isEnabled(project, taskSetting)) {
      return List.of();
    }
    List<Path> namedFiles =
        options.files().isEmpty()
            ? taskSetting.map(DotenvSetting::files).orElse(List.of())
            : options.files();
    Optional<String> mode = explicitMode(taskEnv);
    String cacheKey = namedFiles.isEmpty() ? folder + "\0" + mode : namedFiles.toString();
    Plan.DotenvLoad load =
        loads.computeIfAbsent(cacheKey, unused -> load(project, host, namedFiles, folder, mode));
    return toVariables(load.loaded(), host);
  }

  /** A flag takes precedence over the task's key, and that over the user's setting. */
  private boolean isEnabled(Project project, Optional<DotenvSetting> taskSetting) {
    if (options.enabled() || options.mode().isPresent() || !options.files().isEmpty()) {
      return true;
    } else if (taskSetting.isPresent()) {
      return taskSetting.get().enabled();
    }
    return project.loadOptions().behavior().usesStore()
        && project.config().get(Setting.DOTENV).orElse("").equals("true");
  }

  private Optional<String> explicitMode(List<EnvVar> taskEnv) {
    if (options.mode().isPresent()) {
      return options.mode();
    }
    String mode = EnvVar.toMap(taskEnv).getOrDefault(EnvFiles.MODE_VARIABLE, "");
    return mode.isEmpty() ? Optional.empty() : Optional.of(mode);
  }

  private Plan.DotenvLoad load(
      Project project,
      Host host,
      List<Path> namedFiles,
      Path folder,
      Optional<String> explicitMode) {
    EnvFiles files = new EnvFiles(host);
    if (!namedFiles.isEmpty()) {
      return new Plan.DotenvLoad(folder, "", files.load(namedFiles, options.evaluated()));
    }
    Path root = EnvRoot.find(host, folder, project.root()).folder();
    String mode = explicitMode.orElseGet(() -> files.mode(root, folder));
    return new Plan.DotenvLoad(
        folder, mode, files.load(files.cascade(root, folder, mode), Map.of()));
  }

  private static List<EnvVar> toVariables(LoadedEnv loaded, Host host) {
    List<EnvVar> variables = new ArrayList<>();
    // The markers let a nested jog tell these values from the user's own environment.
    Set<String> markers = new LinkedHashSet<>();
    host.nonEmptyEnv(EnvFiles.FROM_FILES_VARIABLE)
        .ifPresent(inherited -> markers.addAll(List.of(inherited.split(" "))));
    for (LoadedEnv.Value value : loaded.values()) {
      if (!value.overriddenByEnvironment()) {
        Location location = value.location();
        String origin =
            host.displayPath(location.file()) + (location.line() > 0 ? ":" + location.line() : "");
        variables.add(new EnvVar(value.name(), value.value(), origin, EnvVar.Kind.SECRET));
        markers.add(EnvFiles.marker(value.name(), value.value()));
      }
    }
    variables.add(EnvVar.implicit(EnvFiles.FROM_FILES_VARIABLE, String.join(" ", markers), "jog"));
    return variables;
  }
}
