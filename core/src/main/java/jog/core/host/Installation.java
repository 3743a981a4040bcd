package jog.core.host;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The copy of jog that is running.
 *
 * @param folder the folder that holds {@code bin} and {@code lib}; null when jog is a library
 */
public record Installation(@Nullable Path folder, String version) {
  public static final Installation LIBRARY = new Installation(null, "0");

  /** A file of the installation; empty when jog is a library. */
  public Optional<Path> file(String relative) {
    return folder == null ? Optional.empty() : Optional.of(folder.resolve(relative));
  }

  /** The launcher, for a command that calls jog again. */
  public String launcher(Os os) {
    return file(os == Os.WINDOWS ? "bin/jog.cmd" : "bin/jog").map(Path::toString).orElse("jog");
  }
}
