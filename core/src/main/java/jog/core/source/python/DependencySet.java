package jog.core.source.python;

import java.util.List;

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

  /** uv's flags that install it. */
  public List<String> flags() {
    return List.of(kind == Kind.GROUP ? "--group" : "--extra", name);
  }

  String key() {
    return kind + " " + Requirement.normalize(name);
  }
}
