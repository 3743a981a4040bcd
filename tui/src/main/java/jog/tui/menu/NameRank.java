package jog.tui.menu;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** How likely a newcomer is to want a task, judged by its name; the likeliest first. */
enum NameRank {
  /** Sets up, builds, runs or tests the project. */
  ESSENTIAL(0),
  /** Is usually run before a commit. */
  USUAL(1),
  /** Has one of those names as a word, as {@code db:setup} and {@code test-unit} do. */
  RELATED(2),
  OTHER(2),
  /** One cell of a matrix, such as {@code tests-3.12}. */
  VERSIONED(3);

  private static final Set<String> ESSENTIAL_NAMES =
      Set.of(
          "setup",
          "bootstrap",
          "install",
          "postinstall",
          "sync",
          "configure",
          "dev",
          "run",
          "start",
          "serve",
          "server",
          "runserver",
          "up",
          "watch",
          "build",
          "test",
          "tests",
          "pytest",
          "spec",
          "default",
          "verify",
          "package",
          "check",
          "lint");

  private static final Set<String> USUAL_NAMES =
      Set.of("format", "fmt", "fix", "lint-fix", "style", "clippy", "typecheck", "docs");

  private final int round;

  NameRank(int round) {
    this.round = round;
  }

  /** Every source's tasks of one round get their rows before any of the next. */
  int round() {
    return round;
  }

  static NameRank of(String shortName) {
    // A script may have an extension.
    String name = shortName.toLowerCase(Locale.ROOT).replaceFirst("\\.[a-z]\\w*$", "");
    if (ESSENTIAL_NAMES.contains(name)) {
      return ESSENTIAL;
    } else if (USUAL_NAMES.contains(name)) {
      return USUAL;
    } else if (name.matches(".*(\\d\\.\\d|py\\d\\d).*")) {
      return VERSIONED;
    }
    return Arrays.stream(name.split("[-_:.]"))
            .anyMatch(word -> ESSENTIAL_NAMES.contains(word) || USUAL_NAMES.contains(word))
        ? RELATED
        : OTHER;
  }
}
