package jog.core.source.npm;

/** The package managers whose projects jog runs. */
public enum PackageManagerKind {
  NPM("npm"),
  PNPM("pnpm"),
  YARN_1("yarn"),
  /** Yarn 2 and later. */
  YARN_BERRY("yarn"),
  BUN("bun");

  private final String program;

  PackageManagerKind(String program) {
    this.program = program;
  }

  /** The name of its command. */
  public String program() {
    return program;
  }
}
