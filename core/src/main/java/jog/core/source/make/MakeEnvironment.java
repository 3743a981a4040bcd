package jog.core.source.make;

import java.nio.file.Path;
import java.util.Set;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;

/** The variables that make has before it reads a file: its own, and the environment's. */
final class MakeEnvironment {
  /** Variables and values that are no secret, so that a cached plan may hold them. */
  private static final Set<String> PUBLIC_NAMES =
      Set.of(
          "HOME",
          "PATH",
          "USER",
          "OS",
          "TERM",
          "LANG",
          "TMPDIR",
          "CC",
          "CXX",
          "CFLAGS",
          "GOPATH",
          "GOBIN",
          "JAVA_HOME",
          "VIRTUAL_ENV",
          "MAKEFLAGS",
          "MAKELEVEL",
          "MAKEFILES");

  private static final Set<String> PUBLIC_VALUES = Set.of("0", "1", "true", "false", "yes", "no");

  private final Host host;
  private final Path folder;
  private final String goal;
  private boolean goalWasRead;

  MakeEnvironment(Host host, Path folder, String goal) {
    this.host = host;
    this.folder = folder;
    this.goal = goal;
  }

  /** Whether the Makefile looked at {@code MAKECMDGOALS}, and so may differ for another goal. */
  boolean goalWasRead() {
    return goalWasRead;
  }

  /** A variable's value. Of one in the environment, this tells only whether it is empty. */
  MakeValue lookUp(String name) {
    switch (name) {
      case "MAKECMDGOALS" -> {
        goalWasRead = true;
        return new MakeValue(goal, false, "default");
      }
      case "CURDIR", "PWD" -> {
        return new MakeValue(folder.toString(), false, "file");
      }
      case "SHELL" -> {
        return new MakeValue("/bin/sh", false, "file");
      }
      case "MAKEFILE_LIST" -> {
        return new MakeValue("", false, "file");
      }
      default -> {
        return isInEnvironment(name)
            ? new MakeValue(host.hasNonEmptyEnv(name) ? name : "", true, MakeValue.ENVIRONMENT)
            : builtIn(name);
      }
    }
  }

  private boolean isInEnvironment(String name) {
    return PosixQuoting.isExportable(name) && (host.hasNonEmptyEnv(name) || host.env(name) != null);
  }

  /** The text of a variable in the environment; empty if there is none. */
  String valueOf(String name) {
    String value = host.nonEmptyEnv(name).orElse("");
    if (!value.isEmpty() && !PUBLIC_NAMES.contains(name) && !PUBLIC_VALUES.contains(value)) {
      // A cached plan's guard would put the value on the disk.
      host.accessLog().markUncacheable();
    }
    return value;
  }

  private static MakeValue builtIn(String name) {
    String text =
        switch (name) {
          case "MAKE", "MAKE_COMMAND" -> "make";
          case "MAKELEVEL" -> "0";
          case "CC" -> "cc";
          case "CPP" -> "$(CC) -E";
          case "AR" -> "ar";
          case "AS" -> "as";
          case "LD" -> "ld";
          case "RM" -> "rm -f";
          case "LEX" -> "lex";
          case "YACC" -> "yacc";
          case "MAKEFLAGS", "MFLAGS", ".RECIPEPREFIX" -> "";
          // These differ between versions and builds of make, or depend on all that it has read.
          case "CXX",
              "FC",
              "ARFLAGS",
              "MAKE_VERSION",
              "MAKE_HOST",
              "MAKE_TERMOUT",
              "MAKE_TERMERR",
              ".FEATURES",
              ".INCLUDE_DIRS",
              ".VARIABLES",
              ".DEFAULT_GOAL" ->
              UnknownText.VALUE;
          default -> null;
        };
    return text == null ? MakeValue.UNDEFINED : new MakeValue(text, true, "default");
  }
}
