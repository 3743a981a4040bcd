package jog.core.source.python;

/**
 * Dependencies that are installed together.
 *
 * @param name as written; empty for the project's main dependencies
 */
public record DependencySet(Kind kind, String name) {
  static final DependencySet MAIN = new DependencySet(Kind.MAIN, "");

  /** Where a project declares it. */
  public enum Kind {
    MAIN,
    GROUP,
    EXTRA
  }

  String key() {
    return kind + " " + Requirement.normalize(name);
  }
}
