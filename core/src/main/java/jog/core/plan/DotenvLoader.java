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
import jog.core.source.Project;
import jog.core.store.Setting;
import jog.core.task.DotenvSetting;
import jog.core.task.EnvVar;

/** Decides which {@code .env} files a call gets, and reads each set of them once. */
final class DotenvLoader {
  private final DotenvOptions flags;
  private final Map<String, Plan.DotenvLoad> loads = new LinkedHashMap<>();

  DotenvLoader(DotenvOptions flags) {
    this.flags = flags;
  }

  List<Plan.DotenvLoad> loads() {
    return List.copyOf(loads.values());
  }

  /**
   * What the files add, which is nothing unless they were asked for.
   *
   * @param own what the task sets itself
   */
  List<EnvVar> variables(
      Project project, Host host, Optional<DotenvSetting> key, Path folder, List<EnvVar> own) {
    if (!flags.enabled()
        && flags.mode().isEmpty()
        && flags.files().isEmpty()
        && !key.map(DotenvSetting::enabled)
            .orElseGet(
                () ->
                    project.loadOptions().behavior().usesStore()
                        && project.config().get(Setting.DOTENV).orElse("").equals("true"))) {
      return List.of();
    }
    List<Path> named =
        flags.files().isEmpty() ? key.map(DotenvSetting::files).orElse(List.of()) : flags.files();
    Optional<String> mode =
        flags
            .mode()
            .or(
                () ->
                    Optional.ofNullable(EnvVar.toMap(own).get(EnvFiles.MODE_VARIABLE))
                        .filter(value -> !value.isEmpty()));
    Plan.DotenvLoad load =
        loads.computeIfAbsent(
            named.isEmpty() ? folder + "\0" + mode : named.toString(),
            unused -> load(project, host, named, folder, mode));
    List<EnvVar> variables = new ArrayList<>();
    Set<String> marks =
        new LinkedHashSet<>(
            host.nonEmptyEnv(EnvFiles.FROM_FILES_VARIABLE)
                .map(text -> List.of(text.split(" ")))
                .orElse(List.of()));
    for (LoadedEnv.Value each : load.loaded().values()) {
      if (!each.overriddenByEnvironment()) {
        variables.add(
            new EnvVar(
                each.name(),
                each.value(),
                host.displayPath(each.location().file())
                    + (each.location().line() > 0 ? ":" + each.location().line() : ""),
                EnvVar.Kind.SECRET));
        marks.add(EnvFiles.marker(each.name(), each.value()));
      }
    }
    variables.add(EnvVar.implicit(EnvFiles.FROM_FILES_VARIABLE, String.join(" ", marks), "jog"));
    return variables;
  }

  private Plan.DotenvLoad load(
      Project project, Host host, List<Path> named, Path folder, Optional<String> given) {
    EnvFiles files = new EnvFiles(host);
    if (!named.isEmpty()) {
      return new Plan.DotenvLoad(folder, "", files.load(named, flags.evaluated()));
    }
    Path root = EnvRoot.find(host, folder, project.root()).folder();
    String mode = given.orElseGet(() -> files.mode(root, folder));
    return new Plan.DotenvLoad(
        folder, mode, files.load(files.cascade(root, folder, mode), Map.of()));
  }
}
