package jog.core.source.compose;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;

/** Chooses between Docker's plugin and the standalone program, without running either. */
final class ComposeProgram {
  static final String STANDALONE = "docker-compose";

  private ComposeProgram() {}

  static List<String> words(Host host) {
    return words(host, systemFolders(host));
  }

  /** {@code docker compose}, unless only the standalone program is installed. */
  static List<String> words(Host host, List<Path> systemFolders) {
    SearchPath path = SearchPath.of(host);
    boolean isStandalone =
        path.find(STANDALONE).isPresent()
            && (path.find("docker").isEmpty() || !hasPlugin(host, systemFolders));
    return isStandalone ? List.of(STANDALONE) : List.of("docker", "compose");
  }

  private static boolean hasPlugin(Host host, List<Path> systemFolders) {
    Optional<Path> userFolder =
        host.nonEmptyEnv("DOCKER_CONFIG")
            .map(host::resolve)
            .or(() -> host.home().map(home -> home.resolve(".docker")));
    String plugin = "cli-plugins/" + STANDALONE + (host.os() == Os.WINDOWS ? ".exe" : "");
    return Stream.concat(userFolder.stream(), systemFolders.stream())
        .anyMatch(folder -> host.isExecutable(folder.resolve(plugin)));
  }

  /** The folders in whose {@code cli-plugins} docker looks. */
  private static List<Path> systemFolders(Host host) {
    Stream<String> folders =
        host.os() == Os.WINDOWS
            ? Stream.of("ProgramData", "ProgramFiles")
                .flatMap(name -> host.nonEmptyEnv(name).stream())
            : Stream.of("/usr/local/lib", "/usr/local/libexec", "/usr/lib", "/usr/libexec");
    return folders.map(folder -> host.resolve(folder).resolve("docker")).toList();
  }
}
