package jog.app.cli;

import java.util.List;
import jog.app.repl.InteractiveSession;
import jog.app.repl.Session;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.run.Desk;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.task.EnvVar;
import jog.core.text.Line;

/** Carries out one of jog's own command lines. */
public final class Jog {
  private Jog() {}

  /**
   * Returns the exit status.
   *
   * @param environment added to every process
   * @param refused the status if jog refuses
   */
  public static int run(
      List<String> words, List<EnvVar> environment, Host started, Desk found, int refused) {
    if (!words.isEmpty() && words.get(0).equals(Completion.FLAG)) {
      Completion.print(words, started, found);
      return 0;
    }
    CommandLine line = new CommandLine(words, environment);
    Desk desk = found.with(line.console(found.console()));
    if (line.has(Flag.HELP)) {
      desk.console().out().print(Help.lines());
      return 0;
    } else if (line.has(Flag.VERSION)) {
      desk.console().out().print(Line.of("jog " + started.installation().version()));
      return 0;
    } else if (line.has(Flag.COMPLETION)) {
      desk.console().out().write(Completion.script(line.value(Flag.COMPLETION).orElseThrow()));
      return 0;
    } else if (line.needsSupervisor() && desk.launcher().isPresent()) {
      desk.launcher().get().restart("");
      return 0;
    }
    Host host = line.host(started);
    try {
      if (StoreCommands.isAskedFor(line)) {
        return new StoreCommands(line, host, desk).run();
      }
      Project project = line.project(host);
      if (line.has(Flag.DOCS)
          || line.has(Flag.OUT)
          || line.has(Flag.CHECK)
          || line.has(Flag.INIT)) {
        return new FileCommands(line, project, desk).run();
      } else if (line.has(Flag.AGAIN)) {
        return again(line, project, desk);
      } else if (line.has(Flag.REPL) || line.has(Flag.COMMAND) || line.has(Flag.SCRIPT)) {
        return session(line, project, desk);
      }
      return line.rangesOverMembers()
          ? new MemberCommands(line, project, desk).run()
          : new TaskCommands(line, project, desk).run();
    } catch (RefusalException refusal) {
      desk.refuse(refusal, host);
      return refused;
    }
  }

  private static int again(CommandLine line, Project project, Desk desk) {
    line.requireNoWords(Flag.AGAIN);
    LastRun last =
        LastRun.read(project.host(), project.root())
            .orElseThrow(() -> new RefusalException("no task has run in this project yet", ""));
    return run(
        line.replacing(Flag.AGAIN, last.words()),
        List.of(),
        project.host().startedIn(last.folder()),
        desk,
        RefusalException.STATUS);
  }

  private static int session(CommandLine line, Project project, Desk desk) {
    Session session = new Session(project, line.options(project.host()), line.manner(), desk);
    if (line.has(Flag.SCRIPT)) {
      if (line.has(Flag.DRY_RUN)) {
        throw new RefusalException(
            "what a script does is computed when it runs", "Read the file instead.");
      }
      return session.runScript(
          project.host().resolve(line.value(Flag.SCRIPT).orElseThrow()), line.words());
    }
    line.requireNoWords(line.has(Flag.COMMAND) ? Flag.COMMAND : Flag.REPL);
    if (line.has(Flag.COMMAND)) {
      return session.run(String.join("\n", line.values(Flag.COMMAND)));
    } else if (!desk.console().canAsk()) {
      return session.runInput();
    }
    desk.person().converse(new InteractiveSession(session));
    return session.status();
  }
}
