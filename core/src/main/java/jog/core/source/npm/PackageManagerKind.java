package jog.core.source.npm;

import java.util.List;
import java.util.Set;

/** The package managers whose projects jog runs. */
public enum PackageManagerKind {
  NPM("npm"),
  PNPM("pnpm"),
  YARN_1("yarn"),
  /** Yarn 2 and later. */
  YARN_BERRY("yarn"),
  BUN("bun");

  /** The spellings of {@code npm run}. */
  public static final Set<String> NPM_RUN_COMMANDS = Set.of("run", "run-script", "rum", "urn");

  private final String program;

  PackageManagerKind(String program) {
    this.program = program;
  }

  /** The name of its command. */
  public String program() {
    return program;
  }

  /** The scripts that it supplies where a package does not declare them. */
  List<String> defaultScripts() {
    return switch (this) {
      case NPM -> List.of("start", "restart", "env");
      case PNPM -> List.of("start");
      case YARN_1 -> List.of("start", "env");
      case YARN_BERRY, BUN -> List.of();
    };
  }
}
