package jog.core.exec.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A process with all that it started, also what has lost its parent, as in {@code (sleep 9 &)}. */
sealed interface ProcessTree {
  /** Set for a child in jog's process group, so that its orphans can be recognized. */
  String MARKER_VARIABLE = "JOG_STEP";

  void send(Signal signal);

  /** Sends a signal as a terminal would, by a name such as {@code WINCH}. */
  void sendFromTerminal(String signal);

  /** Whether anything is alive, apart from the shell that a {@link PtyProcess} keeps. */
  boolean isAlive();

  /** Whether a Ctrl-C reaches these processes without jog's help. */
  boolean getsTerminalSignals();

  /** A process that leads a process group of its own. */
  final class InOwnGroup implements ProcessTree {
    private final Process leader;

    /** Descendants in other groups, as under {@code timeout} or an interactive shell. */
    private final Set<ProcessHandle> outsideGroup = ConcurrentHashMap.newKeySet();

    InOwnGroup(Process leader) {
      this.leader = leader;
    }

    @Override
    public void send(Signal signal) {
      if (signal != Signal.INT) {
        ProcessTable table = ProcessTable.current();
        for (ProcessHandle process : descendants(leader)) {
          // Where the group is unknown, a second signal is better than none.
          if (table.group(process.pid()).orElse(-1L) != leader.pid()) {
            outsideGroup.add(process);
          }
        }
      }
      // Just after its start, the process may not have made its group yet.
      if (!ShellKill.send(signal, -leader.pid()) && leader.isAlive()) {
        ShellKill.send(signal, leader.pid());
      }
      // After the leader, so that it does not go on to its next command when one of these ends.
      if (signal != Signal.INT) {
        outsideGroup.forEach(process -> deliver(process, signal));
      }
    }

    @Override
    public void sendFromTerminal(String signal) {
      ShellKill.send(signal, -leader.pid());
    }

    @Override
    public boolean isAlive() {
      if (leader.isAlive()) {
        return true;
      }
      boolean shellStays = leader.toHandle().isAlive();
      if (!shellStays
          && ProcessHandle.of(leader.pid()).filter(ProcessHandle::isAlive).isPresent()) {
        // The pid has been reused, which the kernel does only once the group is empty.
        return false;
      }
      ProcessTable table = ProcessTable.current();
      return outsideGroup.stream().anyMatch(table::isRunning) || hasMembers(table, shellStays);
    }

    private boolean hasMembers(ProcessTable table, boolean shellStays) {
      // Most groups are empty, and kill tells that far sooner than ps.
      if (table instanceof PsTable && !ShellKill.reaches(-leader.pid())) {
        return false;
      }
      return table.isReadable()
          ? table.members(leader.pid()).stream().anyMatch(pid -> pid != leader.pid())
          : !shellStays;
    }

    @Override
    public boolean getsTerminalSignals() {
      return false;
    }
  }

  /** A process in jog's own group. Its tree is its descendants, and whatever carries its marker. */
  final class InSharedGroup implements ProcessTree {
    private final Process root;
    private final String marker;
    private final boolean hasTerminal;
    private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();

    InSharedGroup(Process root, String marker, boolean hasTerminal) {
      this.root = root;
      this.marker = marker;
      this.hasTerminal = hasTerminal;
    }

    @Override
    public void send(Signal signal) {
      members().forEach(process -> deliver(process, signal));
    }

    @Override
    public void sendFromTerminal(String signal) {
      members().forEach(process -> ShellKill.send(signal, process.pid()));
    }

    @Override
    public boolean isAlive() {
      return !members().isEmpty();
    }

    @Override
    public boolean getsTerminalSignals() {
      return hasTerminal;
    }

    private List<ProcessHandle> members() {
      known.addAll(descendants(root));
      ProcessTable table = ProcessTable.current();
      List<Long> group =
          table.group(ProcessHandle.current().pid()).map(table::members).orElse(List.of());
      for (long pid : table.withVariable(group, MARKER_VARIABLE + "=" + marker)) {
        ProcessHandle.of(pid).ifPresent(known::add);
      }
      // The root first, so that it does not go on to its next command when its child ends.
      List<ProcessHandle> members = new ArrayList<>();
      if (root.isAlive()) {
        members.add(root.toHandle());
      }
      known.stream()
          .filter(process -> process.pid() != root.pid() && table.isRunning(process))
          .forEach(members::add);
      return members;
    }
  }

  private static List<ProcessHandle> descendants(Process process) {
    try {
      return process.descendants().toList();
    } catch (RuntimeException unreadable) {
      // On Linux the JDK needs /proc for this. On macOS it fails if the table grows meanwhile.
      return List.of();
    }
  }

  /** Sends KILL or INT if that is the signal, and else TERM. */
  private static void deliver(ProcessHandle process, Signal signal) {
    switch (signal) {
      case KILL -> process.destroyForcibly();
      case INT -> ShellKill.send(signal, process.pid());
      default -> process.destroy();
    }
  }
}
