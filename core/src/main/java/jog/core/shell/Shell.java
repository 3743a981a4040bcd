package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;

/** A shell, with any flags of its own. */
public record Shell(List<String> words) {
  private static final Set<String> POSIX =
      Set.of("sh", "bash", "dash", "ash", "ksh", "mksh", "zsh", "busybox");

  /** The languages that jog can quote for, and the rest. */
  public enum Language {
    POSIX,
    CMD,
    OTHER
  }

  /** A path to a shell, or a name with flags such as {@code bash -eu}. */
  public static Shell parse(String written) {
    int flags = written.indexOf(" -");
    List<String> words =
        new ArrayList<>(List.of(flags < 0 ? written : written.substring(0, flags)));
    if (flags >= 0) {
      words.addAll(List.of(written.substring(flags).strip().split(" +")));
    }
    return new Shell(List.copyOf(words));
  }

  /** What task files get unless they say otherwise. */
  public static Shell forTaskFiles(Host host) {
    return host.os() != Os.WINDOWS && SearchPath.of(host).find("bash").isPresent()
        ? parse("bash")
        : system(host);
  }

  /** The shell that every machine of this kind has. */
  public static Shell system(Host host) {
    return parse(
        host.os() == Os.WINDOWS
            ? host.nonEmptyEnv("ComSpec").orElse("cmd")
            : SearchPath.of(host).find("sh").isPresent() ? "sh" : "/bin/sh");
  }

  /** The program's name, with no folder or {@code .exe}. */
  public String name() {
    String program = words.get(0).toLowerCase(Locale.ROOT);
    String name =
        program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
    return name.endsWith(".exe") ? name.substring(0, name.length() - 4) : name;
  }

  public Language language() {
    return POSIX.contains(name())
        ? Language.POSIX
        : name().equals("cmd") ? Language.CMD : Language.OTHER;
  }
}
