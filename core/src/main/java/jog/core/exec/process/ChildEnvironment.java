package jog.core.exec.process;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that tell a child what its output leads to. Those that its task sets, whose names
 * are given as {@code own}, are never changed.
 */
final class ChildEnvironment {
  private ChildEnvironment() {}

  static void adaptToPipes(Map<String, String> environment, Set<String> own, ChildStreams streams) {
    if (streams.forcesColour()) {
      for (String name : List.of("FORCE_COLOR", "CLICOLOR_FORCE")) {
        if (!own.contains(name) && environment.getOrDefault(name, "").isEmpty()) {
          environment.put(name, "1");
        }
      }
    }
    // Python would hold its lines back until it has 8 KB of them.
    if (streams.output() == ChildStreams.Output.BOTH_PIPED
        || streams.output() == ChildStreams.Output.MERGED) {
      environment.putIfAbsent("PYTHONUNBUFFERED", "1");
    }
  }

  static void adaptToPty(Map<String, String> environment, Set<String> own, String device) {
    if (!own.contains("TERM")) {
      environment.put("TERM", "xterm-256color");
    }
    // These describe jog's terminal, and programs would prefer them to asking their own.
    for (String name : List.of("COLUMNS", "LINES", "TERMCAP")) {
      if (!own.contains(name)) {
        environment.remove(name);
      }
    }
    if (!own.contains("GPG_TTY")) {
      environment.replace("GPG_TTY", device);
    }
  }
}
