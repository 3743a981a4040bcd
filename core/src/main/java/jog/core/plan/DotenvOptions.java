package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.env.EnvFiles;
import jog.core.host.Host;

/**
 * The flags {@code --dotenv}, {@code --mode} and {@code --env-file}.
 *
 * @param evaluated the variables that each JavaScript file exports; empty until a real run
 */
public record DotenvOptions(
    boolean enabled,
    Optional<String> mode,
    List<Path> files,
    Map<Path, Map<String, String>> evaluated) {
  public static final DotenvOptions NONE =
      new DotenvOptions(false, Optional.empty(), List.of(), Map.of());

  /** Runs the JavaScript files, and returns these options with their results. */
  public DotenvOptions evaluate(Host host) {
    Map<Path, Map<String, String>> results = new HashMap<>();
    for (Path file : files) {
      if (EnvFiles.isJavaScript(file)) {
        results.put(file, new EnvFiles(host).evaluate(file));
      }
    }
    return new DotenvOptions(enabled, mode, files, results);
  }

  List<String> toFlags() {
    List<String> flags = new ArrayList<>(enabled ? List.of("--dotenv") : List.of());
    mode.ifPresent(name -> flags.addAll(List.of("--mode", name)));
    files.forEach(file -> flags.addAll(List.of("--env-file", file.toString())));
    return flags;
  }
}
