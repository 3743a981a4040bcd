package jog.core.source.taskfile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Os;

/** Go's names for this machine. */
final class GoPlatform {
  private static final Map<String, String> ARCHITECTURES =
      Map.of(
          "amd64", "amd64",
          "x86_64", "amd64",
          "aarch64", "arm64",
          "x86", "386",
          "i386", "386",
          "arm", "arm",
          "ppc64le", "ppc64le",
          "riscv64", "riscv64",
          "s390x", "s390x");

  private GoPlatform() {}

  static Optional<String> os(Os os) {
    return switch (os) {
      case LINUX -> Optional.of("linux");
      case MACOS -> Optional.of("darwin");
      case WINDOWS -> Optional.of("windows");
      case OTHER -> Optional.empty();
    };
  }

  /** The JVM's architecture. Under emulation, Task's may be another. */
  static Optional<String> architecture() {
    return Optional.ofNullable(ARCHITECTURES.get(System.getProperty("os.arch", "")));
  }

  /** Whether a task with these {@code platforms} may run here. */
  static boolean mayMatch(List<String> platforms, Os os) {
    Optional<String> name = os(os);
    if (platforms.isEmpty() || name.isEmpty()) {
      return true;
    }
    return platforms.stream()
        .map(platform -> platform.split("/", 2)[0])
        .anyMatch(first -> first.equals(name.get()) || ARCHITECTURES.containsValue(first));
  }
}
