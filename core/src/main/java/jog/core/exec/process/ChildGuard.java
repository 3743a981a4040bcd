package jog.core.exec.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;
import jog.core.host.Host;

/** Ends a run's processes if the JVM dies before the run is over, as by {@code kill -9}. */
public final class ChildGuard implements AutoCloseable {
  /**
   * A line is a pid and a target for kill, or the pid alone once that has ended. Descendants that
   * are in no listed group are found through ps. A target that has gone is dropped within 0.1 s,
   * long before its number can be reused.
   */
  private static final String SCRIPT =
      """
      ids= targets=
      while read -r id target; do
        [ "$id" = end ] && exit
        eval "target_$id=$target"
        [ -z "$target" ] || ids="$ids $id"
      done
      for id in $ids; do eval "targets=\\"\\$targets \\$target_$id\\""; done
      targets="$targets $(ps -A -o pid= -o ppid= -o pgid= | awk -v list="$targets " '
        { parent[$1] = $2; listed[$1] = index(list, " " $1 " ") || index(list, " -" $3 " ") }
        END {
          for (pid in parent) {
            for (up = pid; up + 0 > 1 && (up in parent) && !listed[up];) up = parent[up]
            if (up != pid && listed[up]) print pid
          }
        }')"
      signal() {
        alive=
        for target in $targets; do kill "-$1" "$target" && alive="$alive $target"; done
        targets=$alive
      }
      signal TERM
      signal CONT
      tenths=0
      while [ -n "$targets" ] && [ $((tenths += 1)) -le 50 ]; do
        sleep 0.1
        signal 0
      done
      signal KILL
      """;

  private final Host host;
  private Optional<GuardProcess> guard = Optional.empty();
  private boolean mayStart = true;

  public ChildGuard(Host host) {
    this.host = host;
  }

  /** One that guards nothing. */
  public static ChildGuard none(Host host) {
    ChildGuard guard = new ChildGuard(host);
    guard.close();
    return guard;
  }

  /**
   * Starts a process, and guards it from the next moment on.
   *
   * @param leadsGroup whether it will have a process group of its own
   */
  Process start(ProcessBuilder builder, boolean leadsGroup) throws IOException {
    startGuard();
    Process process = builder.start();
    send(process.pid() + (leadsGroup ? " -" : " ") + process.pid());
    return process;
  }

  /** For a process that has ended, with all that is not meant to stay. */
  void remove(Process process) {
    send(Long.toString(process.pid()));
  }

  private synchronized void startGuard() {
    if (mayStart) {
      mayStart = false;
      guard = GuardProcess.start(host, SCRIPT, Redirect.DISCARD, Redirect.DISCARD);
    }
  }

  private synchronized void send(String line) {
    if (guard.isPresent()) {
      guard.get().send(line);
    }
  }

  /** The run has ended in order, so whatever is still alive may stay. */
  @Override
  public synchronized void close() {
    send("end");
    guard.ifPresent(GuardProcess::close);
    guard = Optional.empty();
    mayStart = false;
  }
}
