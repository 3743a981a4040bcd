package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/**
 * The four folders of the XDG convention. {@code JOG_HOME} replaces all of them with one folder.
 */
public enum StoreFolder {
  CONFIG("XDG_CONFIG_HOME", ".config"),
  DATA("XDG_DATA_HOME", ".local/share"),
  STATE("XDG_STATE_HOME", ".local/state"),
  CACHE("XDG_CACHE_HOME", ".cache");

  private final String variable;
  private final String defaultInHome;

  StoreFolder(String variable, String defaultInHome) {
    this.variable = variable;
    this.defaultInHome = defaultInHome;
  }

  /** The path of a file in this folder; empty if the user has no home. */
  public Optional<Path> file(Host host, String name) {
    Optional<String> jogHome = host.nonEmptyEnv("JOG_HOME");
    if (jogHome.isPresent()) {
      return Optional.of(Path.of(host.expandHome(jogHome.get())).toAbsolutePath().resolve(name));
    }
    return host.nonEmptyEnv(variable)
        .map(Path::of)
        .filter(Path::isAbsolute)
        .or(() -> host.home().map(home -> home.resolve(defaultInHome)))
        .map(base -> base.resolve("jog").resolve(name));
  }

  public Path requireFile(Host host, String name) {
    return file(host, name)
        .orElseThrow(() -> new RefusalException(new StoreProblem.NoHomeForStore()));
  }

  /**
   * A file name for a project. MessageDigest would cost every run 30 ms, so this is 64-bit FNV-1a.
   */
  public static String fileNameFor(Path project) {
    long hash = 0xcbf29ce484222325L;
    for (byte octet : project.toString().getBytes(UTF_8)) {
      hash = (hash ^ (octet & 255)) * 0x100000001b3L;
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
