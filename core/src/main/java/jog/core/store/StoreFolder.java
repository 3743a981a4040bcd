package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** The four folders of the XDG convention. {@code JOG_HOME} makes them one. */
public enum StoreFolder {
  CONFIG("XDG_CONFIG_HOME", ".config"),
  DATA("XDG_DATA_HOME", ".local/share"),
  STATE("XDG_STATE_HOME", ".local/state"),
  CACHE("XDG_CACHE_HOME", ".cache");

  private final String variable;
  private final String fallback;

  StoreFolder(String variable, String fallback) {
    this.variable = variable;
    this.fallback = fallback;
  }

  /** Empty for a user who has no home. */
  public Optional<Path> file(Host host, String name) {
    Optional<String> all = host.nonEmptyEnv("JOG_HOME");
    if (all.isPresent()) {
      return Optional.of(Path.of(host.expandHome(all.get())).toAbsolutePath().resolve(name));
    }
    return host.nonEmptyEnv(variable)
        .map(Path::of)
        .filter(Path::isAbsolute)
        .or(() -> host.home().map(home -> home.resolve(fallback)))
        .map(base -> base.resolve("jog").resolve(name));
  }

  public Path requireFile(Host host, String name) {
    return file(host, name)
        .orElseThrow(
            () ->
                new RefusalException("there is no home to keep this in", "Set HOME or JOG_HOME."));
  }

  /**
   * A file name for a project. MessageDigest would cost every run 30 ms, so this is 64-bit FNV-1a.
   */
  public static String fileNameFor(Path project) {
    long hash = 0xcbf29ce484222325L;
    for (byte each : project.toString().getBytes(UTF_8)) {
      hash = (hash ^ (each & 255)) * 0x100000001b3L;
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
