package jog.core.source.compose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.spi.PresentNames;

/**
 * The files that Compose merges when it starts in a folder.
 *
 * @param main the file that stands for them all in menus and messages
 * @param paths relative to the folder, in the order of merging
 * @param needsFlags whether Compose has to be given them with {@code -f}
 * @param origin where they are named, for a message about a missing one
 */
record ComposeFiles(
    Path folder, Path main, List<String> paths, boolean needsFlags, Location origin) {
  static final List<String> DEFAULT_NAMES =
      List.of("compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml");

  private static final List<String> OVERRIDE_NAMES =
      List.of(
          "compose.override.yml",
          "compose.override.yaml",
          "docker-compose.override.yml",
          "docker-compose.override.yaml");

  static Optional<ComposeFiles> in(Host host, Path folder, Predicate<String> present) {
    List<String> defaults = PresentNames.among(DEFAULT_NAMES, present);
    Optional<Path> usual =
        defaults.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(defaults.get(0)));
    Optional<ComposeFileVariable> variable = ComposeFileVariable.in(host, folder, present);
    if (variable.isPresent()) {
      return ofVariable(host, folder, variable.get(), usual);
    } else if (usual.isEmpty()) {
      return Optional.empty();
    }
    List<String> overrides = PresentNames.among(OVERRIDE_NAMES, present);
    List<String> paths =
        Stream.concat(defaults.stream().limit(1), overrides.stream().limit(1)).toList();
    // Compose 1 prefers the names in another order.
    boolean isAmbiguous = defaults.size() > 1 || overrides.size() > 1;
    return Optional.of(
        new ComposeFiles(folder, usual.get(), paths, isAmbiguous, Location.of(usual.get())));
  }

  private static Optional<ComposeFiles> ofVariable(
      Host host, Path folder, ComposeFileVariable variable, Optional<Path> usual) {
    // An inherited absolute path would otherwise make a project of every folder.
    boolean appliesHere = variable.dotenv().isPresent() || folder.equals(host.startDirectory());
    return localFile(host, folder, variable.paths().get(0))
        .filter(first -> host.isFile(first) && (appliesHere || first.startsWith(folder)))
        .or(() -> usual)
        .or(() -> variable.dotenv().map(Location::file))
        .map(
            main ->
                new ComposeFiles(
                    folder,
                    main,
                    variable.paths(),
                    /* needsFlags= */ false,
                    variable.dotenv().orElse(Location.of(main))));
  }

  /** Those that a file stands for. One that Compose would not pick by itself stands alone. */
  static ComposeFiles of(Host host, Path file) {
    List<Path> folders = new ArrayList<>();
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      folders.add(folder);
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    folders.add(FilePaths.parent(file));
    for (Path folder : folders) {
      Optional<ComposeFiles> found = in(host, folder, host.nameLookup(folder));
      if (found.isPresent() && found.get().main().equals(file)) {
        return found.get();
      }
    }
    return new ComposeFiles(
        FilePaths.parent(file),
        file,
        List.of(FilePaths.name(file)),
        /* needsFlags= */ true,
        Location.of(file));
  }

  /** Empty for a path with a variable in it, for a remote file, and for standard input. */
  static Optional<Path> localFile(Host host, Path folder, String path) {
    boolean isLocal =
        !path.isEmpty()
            && !path.equals("-")
            && !path.contains("$")
            && !path.contains("://")
            && !path.startsWith("git@")
            && !path.startsWith("github.com/")
            && path.indexOf('\0') < 0;
    return isLocal ? Optional.of(host.resolve(folder, path)) : Optional.empty();
  }

  List<String> flags() {
    return needsFlags
        ? paths.stream().flatMap(path -> Stream.of("-f", "./" + path)).toList()
        : List.of();
  }
}
