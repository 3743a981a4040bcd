package jog.app.cli;

import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.problem.Refusal;
import jog.core.run.Desk;
import jog.core.source.Discovery;
import jog.core.task.EnvVar;
import jog.core.text.Line;

/** Carries out one of jog's own command lines. */
public final class Jog {
  private Jog() {}

  /**
   * Returns the exit status.
   *
   * @param environment added to every process
   */
  public static int run(List<String> words, List<EnvVar> environment, Host started, Desk found) {
    CommandLine line = new CommandLine(words, environment);
    Desk desk = found.with(line.console(found.console()));
    if (line.has(Flag.HELP)) {
      desk.console().out().print(Help.lines());
      return 0;
    } else if (line.has(Flag.VERSION)) {
      desk.console().out().print(Line.of("jog " + started.installation().version()));
      return 0;
    } else if (line.needsSupervisor() && desk.launcher().isPresent()) {
      desk.launcher().get().restart(Map.of());
      return 0;
    }
    Host host = line.host(started);
    try {
      return new TaskCommands(line, Discovery.load(host, line.scope(host)), desk).run();
    } catch (Refusal refusal) {
      return desk.refuse(refusal, host);
    }
  }
}
