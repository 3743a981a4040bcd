package jog.core.exec.process;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A process with all that it started, also what has lost its parent, as in {@code (sleep 9 &)}. */
sealed interface ProcessTree {
  /** Set for a child in jog's process group, so that its orphans can be recognized. */
  String MARKER_VARIABLE = "JOG_STEP";

  void send(Signal signal);

  boolean isAlive();

  /** A process that leads a process group of its own. */
  final class InOwnGroup implements ProcessTree {
    private final ProcessHandle leader;

    /** Descendants in other groups, as under {@code timeout} or an interactive shell. */
    private final Set<ProcessHandle> outsideGroup = ConcurrentHashMap.newKeySet();

    InOwnGroup(ProcessHandle leader) {
      this.leader = leader;
    }

    @Override
    public void send(Signal signal) {
      if (signal != Signal.INT) {
        leader
            .descendants()
            .filter(
                process ->
                    ProcessTable.group(process.pid())
                        .filter(group -> group != leader.pid())
                        .isPresent())
            .forEach(outsideGroup::add);
      }
      // Just after its start, the process may not have made its group yet.
      if (!kill(signal.name(), "-" + leader.pid()) && leader.isAlive()) {
        kill(signal.name(), Long.toString(leader.pid()));
      }
      // After the leader, so that it does not go on to its next command when one of these ends.
      if (signal != Signal.INT) {
        outsideGroup.forEach(process -> destroy(process, signal));
      }
    }

    @Override
    public boolean isAlive() {
      if (!leader.isAlive()
          && ProcessHandle.of(leader.pid()).filter(ProcessHandle::isAlive).isPresent()) {
        // The pid has been reused, which the kernel does only once the group is empty.
        return false;
      }
      return leader.isAlive()
          || outsideGroup.stream().anyMatch(ProcessTable::isRunning)
          || (ProcessTable.exists()
              ? !ProcessTable.members(leader.pid()).isEmpty()
              : kill("0", "-" + leader.pid()));
    }
  }

  /** A process in jog's own group. Its tree is its descendants, and whatever carries its marker. */
  final class InSharedGroup implements ProcessTree {
    private final ProcessHandle root;
    private final String marker;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();

    InSharedGroup(ProcessHandle root, String marker) {
      this.root = root;
      this.marker = marker;
    }

    @Override
    public void send(Signal signal) {
      members().forEach(process -> destroy(process, signal));
    }

    @Override
    public boolean isAlive() {
      return !members().isEmpty();
    }

    private List<ProcessHandle> members() {
      known.add(root);
      root.descendants().forEach(known::add);
      for (long pid :
          ProcessTable.group(ProcessHandle.current().pid())
              .map(ProcessTable::members)
              .orElse(List.of())) {
        if (ProcessTable.hasVariable(pid, MARKER_VARIABLE + "=" + marker)) {
          ProcessHandle.of(pid).ifPresent(known::add);
        }
      }
      // The root first, so that it does not go on to its next command when its child ends.
      return known.stream()
          .filter(ProcessTable::isRunning)
          .sorted(Comparator.comparing(process -> !process.equals(root)))
          .toList();
    }
  }

  /** Sends KILL if that is the signal, and else TERM: the two that Java can send. */
  private static void destroy(ProcessHandle process, Signal signal) {
    if (signal == Signal.KILL) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
  }

  /**
   * Uses the shell's kill, since Java can neither send INT nor signal a group. Returns whether it
   * worked.
   */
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
