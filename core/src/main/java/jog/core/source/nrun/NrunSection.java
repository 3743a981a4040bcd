package jog.core.source.nrun;

import java.util.Set;

/** The sections of {@code .nrun.json} that change a package.json's scripts. */
public enum NrunSection {
  /** Aliases for scripts. */
  PATH("path"),
  /** Environment variables for each script. */
  ENV("env"),
  /** Scripts that replace those of the file. */
  PACKAGE_JSON("package.json");

  public static final Set<NrunSection> ALL = Set.of(values());

  private final String key;

  NrunSection(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
