package jog.core.exec.process;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A process with all that it started, also what has lost its parent, as in {@code (sleep 9 &)}. */
public sealed interface ProcessTree {
  String MARK = "JOG_STEP";

  void send(Signal signal);

  boolean isAlive();

  /** The process leads a group of its own. */
  final class Group implements ProcessTree {
    private final ProcessHandle leader;
    private final Set<ProcessHandle> strays = ConcurrentHashMap.newKeySet();

    public Group(ProcessHandle leader) {
      this.leader = leader;
    }

    @Override
    public void send(Signal signal) {
      if (signal != Signal.INT) {
        // A descendant may lead a group of its own, as under `timeout` or an interactive shell.
        leader
            .descendants()
            .filter(
                each ->
                    ProcessTable.group(each.pid())
                        .filter(group -> group != leader.pid())
                        .isPresent())
            .forEach(strays::add);
        strays.forEach(each -> end(each, signal));
      }
      // Just after its start, the process may not have made its group yet.
      if (!kill(signal.name(), "-" + leader.pid()) && leader.isAlive()) {
        kill(signal.name(), Long.toString(leader.pid()));
      }
    }

    @Override
    public boolean isAlive() {
      if (!leader.isAlive()
          && ProcessHandle.of(leader.pid()).filter(ProcessHandle::isAlive).isPresent()) {
        // The number has gone to another process, so the group is empty.
        return false;
      }
      return strays.stream().anyMatch(ProcessTable::isRunning)
          || (ProcessTable.exists()
              ? !ProcessTable.members(leader.pid()).isEmpty()
              : kill("0", "-" + leader.pid()));
    }
  }

  /** The process shares jog's group, so its own are told by descent and by a variable. */
  final class Marked implements ProcessTree {
    private final ProcessHandle first;
    private final String mark;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();

    public Marked(ProcessHandle first, String mark) {
      this.first = first;
      this.mark = mark;
    }

    @Override
    public void send(Signal signal) {
      List<ProcessHandle> members = members();
      if (signal == Signal.INT) {
        members.forEach(each -> kill("INT", Long.toString(each.pid())));
      } else {
        members.forEach(each -> end(each, signal));
      }
    }

    @Override
    public boolean isAlive() {
      return !members().isEmpty();
    }

    private List<ProcessHandle> members() {
      known.add(first);
      first.descendants().forEach(known::add);
      ProcessTable.group(ProcessHandle.current().pid())
          .ifPresent(
              group ->
                  ProcessTable.members(group).stream()
                      .filter(pid -> ProcessTable.hasVariable(pid, MARK + "=" + mark))
                      .forEach(pid -> ProcessHandle.of(pid).ifPresent(known::add)));
      // Parents first, so that none goes on to its next command when its child ends.
      return known.stream()
          .filter(ProcessTable::isRunning)
          .sorted(Comparator.comparing(each -> !each.equals(first)))
          .toList();
    }
  }

  private static void end(ProcessHandle process, Signal signal) {
    if (signal == Signal.KILL) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
  }

  /** Java can send neither INT nor anything to a group. */
  private static boolean kill(String signal, String target) {
    try {
      return new ProcessBuilder("/bin/sh", "-c", "kill -\"$0\" \"$1\"", signal, target)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
