package jog.app.cli;

import java.util.Optional;
import jog.core.host.Host;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;

/**
 * Loads the project that a command applies to.
 *
 * @param allowsFallback whether {@code JOG_PROJECT} applies if no task file is found
 */
public record ProjectLocator(Host host, LoadOptions options, boolean allowsFallback) {
  public static ProjectLocator at(Host host) {
    return new ProjectLocator(host, LoadOptions.DEFAULT, false);
  }

  Project load() {
    Project project = ProjectLoader.load(host, options);
    Optional<String> fallback =
        project.hasTaskFile() || !allowsFallback
            ? Optional.empty()
            : host.nonEmptyEnv("JOG_PROJECT");
    return fallback.isEmpty()
        ? project
        : ProjectLoader.load(
            host.startedIn(project.config().projectOrFolder(fallback.get())), options);
  }
}
