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
 * {@code --dotenv}, {@code --mode} and {@code --env-file}.
 *
 * @param evaluated what the JavaScript files among them gave; empty until a real run
 */
public record DotenvOptions(
    boolean enabled,
    Optional<String> mode,
    List<Path> files,
    Map<Path, Map<String, String>> evaluated) {
  public static final DotenvOptions NONE =
      new DotenvOptions(false, Optional.empty(), List.of(), Map.of());

  /** Runs the JavaScript files. */
  public DotenvOptions evaluate(Host host) {
    Map<Path, Map<String, String>> all = new HashMap<>();
    files.stream()
        .filter(EnvFiles::isJavaScript)
        .forEach(file -> all.put(file, new EnvFiles(host).evaluate(file)));
    return new DotenvOptions(enabled, mode, files, all);
  }

  List<String> toFlags() {
    List<String> words = new ArrayList<>(enabled ? List.of("--dotenv") : List.of());
    mode.ifPresent(name -> words.addAll(List.of("--mode", name)));
    files.forEach(file -> words.addAll(List.of("--env-file", file.toString())));
    return words;
  }
}
