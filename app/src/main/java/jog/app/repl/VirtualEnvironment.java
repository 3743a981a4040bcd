package jog.app.repl;

import java.util.Optional;
import jog.core.host.Host;

/** Names the active Python or conda environment, for the prompt. */
final class VirtualEnvironment {
  private VirtualEnvironment() {}

  /** A virtualenv comes first, since it is activated on top of a conda environment. */
  static Optional<String> name(Host host) {
    Optional<String> folder = host.nonEmptyEnv("VIRTUAL_ENV");
    if (folder.isEmpty()) {
      folder = host.nonEmptyEnv("CONDA_DEFAULT_ENV");
    }
    if (folder.isEmpty()) {
      folder = host.nonEmptyEnv("CONDA_PREFIX");
    }
    return folder.isPresent() ? Optional.of(lastName(folder.get())) : folder;
  }

  /** Not through a path, which a variable's text need not be. */
  private static String lastName(String folder) {
    String[] names = folder.replace('\\', '/').split("/");
    return names.length == 0 ? folder : names[names.length - 1];
  }
}
