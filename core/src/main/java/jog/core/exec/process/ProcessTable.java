package jog.core.exec.process;

import java.util.List;
import java.util.Optional;

/** What Java does not tell about processes: their groups, and whether they are zombies. */
public sealed interface ProcessTable permits ProcFileTable, PsTable {
  /** A table for one decision. It may be a snapshot, taken at the first question. */
  static ProcessTable current() {
    return ProcFileTable.exists() ? new ProcFileTable() : PsTable.ofSystem();
  }

  /**
   * Whether processes can be listed. If not, as on Windows, every answer is empty and proves
   * nothing.
   */
  boolean isReadable();

  /** The process group of a running process. A zombie has none. */
  Optional<Long> group(long pid);

  /** The running processes of a group. */
  List<Long> members(long group);

  /** Those of the processes that were started with this {@code NAME=value}. */
  List<Long> withVariable(List<Long> pids, String assignment);

  default boolean isRunning(ProcessHandle process) {
    return process.isAlive() && (!isReadable() || group(process.pid()).isPresent());
  }

  /** Whether the process is known to lead a group. */
  default boolean leadsGroup(long pid) {
    return group(pid).orElse(-1L) == pid;
  }
}
