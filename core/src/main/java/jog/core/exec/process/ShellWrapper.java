package jog.core.exec.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.shell.PosixQuoting;

/** Starts a command through a script of jog's own, which finds that command in {@code "$@"}. */
final class ShellWrapper {
  /** Carries what the shell would drop or change. In an argument, ps would show the values. */
  private static final String CARRIER = "_jog_env";

  private static final String UNPACK = "eval \"set -- $_jog_env \\\"\\$@\\\"\"; unset _jog_env\n";

  private ShellWrapper() {}

  /**
   * Puts the script before the builder's command.
   *
   * @param name the script's {@code $0}
   * @param variables those that jog sets for the command
   */
  static void wrap(
      ProcessBuilder builder, String script, String name, Map<String, String> variables) {
    List<String> unexportable = new ArrayList<>();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (!PosixQuoting.isExportable(variable.getKey())) {
        unexportable.add(variable.getKey() + "=" + variable.getValue());
        builder.environment().remove(variable.getKey());
      }
    }
    if (!unexportable.isEmpty()) {
      builder.environment().put(CARRIER, "/usr/bin/env -- " + PosixQuoting.joinWords(unexportable));
    }
    builder
        .command()
        .addAll(0, List.of("/bin/sh", "-c", (unexportable.isEmpty() ? "" : UNPACK) + script, name));
  }
}
