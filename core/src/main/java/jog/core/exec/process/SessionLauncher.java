package jog.core.exec.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;

/** Starts a program in a session of its own, which Java cannot do. */
final class SessionLauncher {
  private static final String EXEC = "exec { $ARGV[0] } @ARGV; exit 126";

  /** The number is TIOCSCTTY on macOS and the BSDs. The name is matched to untaint it. */
  private static final String TAKE_TERMINAL =
      "(shift) =~ /(.*)/; open(T, '+<', $1) and $^O ne 'linux' and ioctl(T, 0x20007461, 0); ";

  private SessionLauncher() {}

  /** The words to put before the program; none where no tool can do it. */
  static List<String> prefix(Host host) {
    return host.memo().computeIfAbsent("new session prefix", () -> findPrefix(host));
  }

  /**
   * The same for a program that then opens this terminal. On Linux that alone makes it the
   * session's controlling terminal; elsewhere it has to be asked for.
   */
  static List<String> prefixWithTerminal(Host host, String device) {
    List<String> plain = prefix(host);
    if (host.os() == Os.LINUX && plain.size() == 1) {
      return plain;
    }
    return path(host)
        .find("perl")
        .map(perl -> perlWords(perl, TAKE_TERMINAL + EXEC, device))
        .orElse(plain);
  }

  /** The system's folders first, since a project can put its own programs on PATH. */
  static SearchPath path(Host host) {
    return new SearchPath(host, "/usr/bin:/bin:" + SearchPath.of(host).value());
  }

  private static List<String> findPrefix(Host host) {
    if (host.os() == Os.WINDOWS) {
      return List.of();
    }
    Optional<Path> setsid = path(host).find("setsid");
    if (setsid.isPresent()) {
      return List.of(setsid.get().toString());
    }
    return path(host).find("perl").map(perl -> perlWords(perl, EXEC)).orElse(List.of());
  }

  private static List<String> perlWords(Path perl, String code, String... arguments) {
    // With -t perl ignores PERL5OPT and PERL5LIB, which are the task's. -X silences its warnings.
    List<String> words =
        new ArrayList<>(
            List.of(perl.toString(), "-tX", "-MPOSIX", "-e", "POSIX::setsid(); " + code, "--"));
    words.addAll(List.of(arguments));
    return List.copyOf(words);
  }
}
