package jog.core.source.go;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.StringTokenizer;
import jog.core.host.Host;
import jog.core.problem.Limits;

/**
 * Tells which Go files a plain build compiles. It knows the target's OS, and takes the usual 64-bit
 * processors for possible.
 */
record GoBuildContext(String os) {
  private static final Set<String> UNIX_SYSTEMS =
      Set.of(
          "aix",
          "android",
          "darwin",
          "dragonfly",
          "freebsd",
          "hurd",
          "illumos",
          "ios",
          "linux",
          "netbsd",
          "openbsd",
          "solaris");
  private static final Set<String> OTHER_SYSTEMS =
      Set.of("js", "plan9", "wasip1", "windows", "zos");
  private static final Set<String> USUAL_TAGS = Set.of("amd64", "arm64", "cgo", "gc");

  static GoBuildContext of(Host host) {
    return new GoBuildContext(
        switch (host.os()) {
          case LINUX -> "linux";
          case MACOS -> "darwin";
          case WINDOWS -> "windows";
          case OTHER -> "freebsd";
        });
  }

  /** Goes by the name, which may end in {@code _OS} or {@code _OS_ARCH}. */
  boolean includesFile(String name) {
    if (!name.endsWith(".go")
        || name.endsWith("_test.go")
        || name.startsWith("_")
        || name.startsWith(".")) {
      return false;
    }
    String[] parts = name.substring(0, name.indexOf('.')).split("_");
    int last = parts.length - 1;
    if (last > 0 && (USUAL_TAGS.contains(parts[last]) || parts[last].equals("wasm"))) {
      last--;
    }
    return !name.endsWith("_wasm.go")
        && (last < 1
            || parts[last].equals(os)
            || !(UNIX_SYSTEMS.contains(parts[last]) || OTHER_SYSTEMS.contains(parts[last])));
  }

  /** Evaluates the older {@code // +build}, where a space means "or" and a comma "and". */
  boolean satisfiesLegacy(String constraint) {
    return satisfies(constraint.strip().replaceAll("\\s+", "||").replace(",", "&&"));
  }

  /** Evaluates what follows {@code //go:build}. */
  boolean satisfies(String constraint) {
    Deque<String> tokens = new ArrayDeque<>();
    StringTokenizer tokenizer = new StringTokenizer(constraint, " \t()!&|", true);
    while (tokenizer.hasMoreTokens()) {
      String token = tokenizer.nextToken();
      boolean repeatsOperator = "&|".contains(token) && token.equals(tokens.peekLast());
      if (!token.isBlank() && !repeatsOperator) {
        tokens.add(token);
      }
    }
    return anyOf(tokens, 0);
  }

  private boolean anyOf(Deque<String> tokens, int depth) {
    boolean result = false;
    do {
      boolean all = true;
      do {
        all &= operand(tokens, depth);
      } while (take(tokens, "&"));
      result |= all;
    } while (take(tokens, "|"));
    return result;
  }

  private boolean operand(Deque<String> tokens, int depth) {
    if (tokens.isEmpty() || depth > Limits.MAX_NESTING) {
      return false;
    } else if (take(tokens, "!")) {
      return !operand(tokens, depth + 1);
    } else if (take(tokens, "(")) {
      boolean inner = anyOf(tokens, depth + 1);
      return take(tokens, ")") && inner;
    }
    String tag = tokens.removeFirst();
    return tag.equals(os)
        || tag.startsWith("go1.")
        || USUAL_TAGS.contains(tag)
        || (tag.equals("unix") && UNIX_SYSTEMS.contains(os));
  }

  private static boolean take(Deque<String> tokens, String token) {
    return token.equals(tokens.peekFirst()) && tokens.pollFirst() != null;
  }
}
