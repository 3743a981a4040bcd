package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * The output of the few {@code $(shell …)} commands that need not be run: those with which
 * Makefiles find their own folder and the system's name.
 */
final class ShellPrediction {
  private static final String PLAIN_PUNCTUATION = " /._+@,-";
  private static final List<String> TO_LOWER_CASE =
      List.of("tr [:upper:] [:lower:]", "tr A-Z a-z", "tr [A-Z] [a-z]");

  private final Host host;
  private final Path folder;

  ShellPrediction(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
  }

  /** The command's output, which is unknown text for most. */
  String outputOf(String command) {
    String line = String.join(" ", MakeSyntax.words(command));
    if (line.startsWith("sh -c '") && line.indexOf('\'', 7) == line.length() - 1) {
      line = line.substring(7, line.length() - 1);
    }
    // None of these commands fails, so the fallback does not count.
    int fallback = line.indexOf(" || echo ");
    if (fallback > 0 && isPlain(line.substring(fallback + 4))) {
      line = line.substring(0, fallback);
    }
    line = line.replace(" 2>/dev/null", "").replace(" 2> /dev/null", "");
    if (line.startsWith("MSYSTEM=")) {
      // Only MSYS's uname reads it.
      line = MakeSyntax.afterFirstWord(line);
    }
    int pipe = line.indexOf(" | ");
    if (pipe > 0
        && TO_LOWER_CASE.contains(line.substring(pipe + 3).replace("'", "").replace("\"", ""))) {
      return outputOfPlain(line.substring(0, pipe)).toLowerCase(Locale.ROOT);
    }
    return outputOfPlain(line);
  }

  private String outputOfPlain(String line) {
    return switch (line) {
      case "pwd", "'pwd'", "pwd -P" -> folder.toString();
      case "uname", "uname -s" -> systemName();
      case "git rev-parse --show-toplevel" -> repositoryRoot();
      default -> outputOfDirname(line);
    };
  }

  private String systemName() {
    return switch (host.os()) {
      case LINUX -> "Linux";
      case MACOS -> "Darwin";
      case WINDOWS, OTHER -> UnknownText.VALUE;
    };
  }

  private String repositoryRoot() {
    for (Path each : FilePaths.selfAndAncestors(folder)) {
      if (host.isRepositoryRoot(each)) {
        return each.toString();
      }
    }
    return UnknownText.VALUE;
  }

  private static String outputOfDirname(String line) {
    List<String> words = MakeSyntax.words(line);
    if (words.size() != 2 || !words.get(0).equals("dirname")) {
      return UnknownText.VALUE;
    }
    String path = words.get(1);
    if (path.length() > 2 && path.startsWith("\"") && path.endsWith("\"")) {
      path = path.substring(1, path.length() - 1);
    }
    if (!isPlain(path) || path.endsWith("/") || path.startsWith("-")) {
      return UnknownText.VALUE;
    }
    int slash = path.lastIndexOf('/');
    return slash < 0 ? "." : path.substring(0, Math.max(slash, 1));
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && PLAIN_PUNCTUATION.indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}
