package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;

/** A shell program, followed by any flags of its own. */
public record Shell(List<String> words) {
  private static final Set<String> POSIX_SHELLS =
      Set.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh", "busybox");

  /** The languages that jog can quote for, and the rest. */
  public enum Language {
    POSIX,
    CMD,
    OTHER
  }

  /** Parses a shell's name or path, which may hold spaces, and flags as in {@code bash -eu}. */
  public static Shell parse(String text) {
    int flagsStart = text.indexOf(" -");
    if (flagsStart < 0) {
      return new Shell(List.of(text));
    }
    List<String> words = new ArrayList<>();
    words.add(text.substring(0, flagsStart));
    words.addAll(List.of(text.substring(flagsStart).strip().split(" +")));
    return new Shell(List.copyOf(words));
  }

  /** Returns the default shell of task files: bash if it is installed, except on Windows. */
  public static Shell forTaskFiles(Host host) {
    return host.os() != Os.WINDOWS && SearchPath.of(host).find("bash").isPresent()
        ? parse("bash")
        : system(host);
  }

  /** Returns the operating system's standard shell. */
  public static Shell system(Host host) {
    if (host.os() == Os.WINDOWS) {
      return parse(host.nonEmptyEnv("ComSpec").orElse("cmd"));
    }
    return parse(SearchPath.of(host).find("sh").isPresent() ? "sh" : "/bin/sh");
  }

  /** Returns the program's name in lower case, with no folder or {@code .exe}. */
  public String name() {
    String program = words.get(0).toLowerCase(Locale.ROOT);
    String name =
        program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
    return name.endsWith(".exe") ? name.substring(0, name.length() - 4) : name;
  }

  public Language language() {
    if (POSIX_SHELLS.contains(name())) {
      return Language.POSIX;
    }
    return name().equals("cmd") ? Language.CMD : Language.OTHER;
  }
}
