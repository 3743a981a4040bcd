package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test is skipped, or fails where CI=true. */
public final class Prerequisites {
  private Prerequisites() {}

  public static Path program(String name) {
    return require(
        Stream.of(System.getenv("PATH").split(":"))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst(),
        name + " is not on PATH");
  }

  /** Returns the node_modules folder under JOG_PEERS, which must hold this npm package. */
  public static Path peer(String name) {
    program("node");
    return require(
        Optional.ofNullable(System.getenv("JOG_PEERS"))
            .map(folder -> Path.of(folder, "node_modules"))
            .filter(modules -> Files.exists(modules.resolve(name))),
        name + " is not installed in the folder that JOG_PEERS names");
  }

  /** Returns a program that is no npm package: from the conda folder under JOG_PEERS, or PATH. */
  public static Path peerProgram(String name) {
    return Optional.ofNullable(System.getenv("JOG_PEERS"))
        .map(folder -> Path.of(folder, "conda", "bin", name))
        .filter(Files::isExecutable)
        .orElseGet(() -> program(name));
  }

  public static <T> T require(Optional<T> value, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(value).as(reason).isPresent();
    }
    Assumptions.assumeTrue(value.isPresent(), reason);
    return value.orElseThrow();
  }
}
