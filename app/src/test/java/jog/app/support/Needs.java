package jog.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from the machine. Without it the test is skipped, or fails where CI=true. */
public final class Needs {
  private Needs() {}

  public static Path program(String name) {
    return found(
        Stream.of(System.getenv("PATH").split(":"))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst(),
        name + " is not on PATH");
  }

  /** The folder in which the tools to compare with are installed, if this package is among them. */
  public static Path peer(String name) {
    program("node");
    return found(
        Optional.ofNullable(System.getenv("JOG_PEERS"))
            .map(folder -> Path.of(folder, "node_modules"))
            .filter(modules -> Files.exists(modules.resolve(name))),
        name + " is not installed in the folder that JOG_PEERS names");
  }

  public static <T> T found(Optional<T> thing, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(thing).as(reason).isPresent();
    }
    Assumptions.assumeTrue(thing.isPresent(), reason);
    return thing.orElseThrow();
  }
}
