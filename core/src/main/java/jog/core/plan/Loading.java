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
import jog.core.env.Loaded;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.store.Setting;
import jog.core.task.Dotenv;
import jog.core.task.EnvVar;

/** Decides which {@code .env} files a call gets, and reads each set of them once. */
final class Loading {
  private final EnvFlags flags;
  private final Map<String, Plan.Load> loads = new LinkedHashMap<>();

  Loading(EnvFlags flags) {
    this.flags = flags;
  }

  List<Plan.Load> loads() {
    return List.copyOf(loads.values());
  }

  /**
   * What the files add, which is nothing unless they were asked for.
   *
   * @param own what the task sets itself
   */
  List<EnvVar> variables(
      Project project, Host host, Optional<Dotenv> key, Path folder, List<EnvVar> own) {
    if (!flags.dotenv()
        && flags.mode().isEmpty()
        && flags.files().isEmpty()
        && !key.map(Dotenv::wanted)
            .orElseGet(
                () ->
                    project.scope().tool().isEmpty()
                        && project.config().get(Setting.DOTENV).orElse("").equals("true"))) {
      return List.of();
    }
    List<Path> named =
        flags.files().isEmpty() ? key.map(Dotenv::files).orElse(List.of()) : flags.files();
    Optional<String> mode =
        flags
            .mode()
            .or(
                () ->
                    Optional.ofNullable(EnvVar.values(own).get(EnvFiles.MODE))
                        .filter(value -> !value.isEmpty()));
    Plan.Load load =
        loads.computeIfAbsent(
            named.isEmpty() ? folder + "\0" + mode : named.toString(),
            unused -> load(project, host, named, folder, mode));
    List<EnvVar> variables = new ArrayList<>();
    Set<String> marks =
        new LinkedHashSet<>(
            host.filled(EnvFiles.FROM_FILES)
                .map(text -> List.of(text.split(" ")))
                .orElse(List.of()));
    for (Loaded.Value each : load.loaded().values()) {
      if (!each.outranked()) {
        variables.add(
            new EnvVar(
                each.name(),
                each.value(),
                host.shown(each.at().file()) + (each.at().line() > 0 ? ":" + each.at().line() : ""),
                EnvVar.Kind.SECRET));
        marks.add(EnvFiles.mark(each.name(), each.value()));
      }
    }
    variables.add(EnvVar.routine(EnvFiles.FROM_FILES, String.join(" ", marks), "jog"));
    return variables;
  }

  private Plan.Load load(
      Project project, Host host, List<Path> named, Path folder, Optional<String> given) {
    EnvFiles files = new EnvFiles(host);
    if (!named.isEmpty()) {
      return new Plan.Load(folder, "", files.load(named, flags.evaluated()));
    }
    Path root = EnvRoot.find(host, folder, project.root()).folder();
    String mode = given.orElseGet(() -> files.mode(root, folder));
    return new Plan.Load(folder, mode, files.load(files.cascade(root, folder, mode), Map.of()));
  }
}
