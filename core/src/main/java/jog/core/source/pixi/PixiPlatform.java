package jog.core.source.pixi;

import java.util.List;
import jog.core.host.Os;

/**
 * A platform as conda names it, such as {@code linux-64}.
 *
 * @param family {@code linux}, {@code osx} or {@code win}
 */
record PixiPlatform(String family, String architecture) {
  /**
   * The platform that pixi takes on a machine.
   *
   * @param javaArchitecture the value of {@code os.arch}
   * @param declared the workspace's platforms
   */
  static PixiPlatform of(Os os, String javaArchitecture, List<String> declared) {
    String family = os == Os.WINDOWS ? "win" : os == Os.MACOS ? "osx" : "linux";
    if (javaArchitecture.equals("aarch64") && !family.equals("linux")) {
      // These systems emulate x86-64, which pixi falls back to.
      boolean emulates = declared.contains(family + "-64") && !declared.contains(family + "-arm64");
      return new PixiPlatform(family, emulates ? "64" : "arm64");
    }
    return new PixiPlatform(
        family, List.of("amd64", "x86_64").contains(javaArchitecture) ? "64" : javaArchitecture);
  }

  /** The keys of {@code target} that apply. A later one overrides an earlier one. */
  List<String> selectors() {
    String name = family + "-" + architecture;
    return family.equals("win") ? List.of(family, name) : List.of("unix", family, name);
  }

  /** Whether a feature for these platforms may work here. A workspace can add names of its own. */
  boolean mayBeAmong(List<String> platforms) {
    return platforms.isEmpty()
        || platforms.stream()
            .anyMatch(name -> name.startsWith(family) || !name.matches("(linux|osx|win)-.*"));
  }
}
