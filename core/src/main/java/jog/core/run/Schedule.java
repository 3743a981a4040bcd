package jog.core.run;

import java.util.ArrayList;
import java.util.List;
import jog.core.ask.Board;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.host.BackgroundTask;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Starts a group's jobs as their turn comes, and knows how each stands. */
final class Schedule {
  /** Runs one job to its end. */
  interface Worker {
    int run(int index, CancellationToken token);
  }

  private static final class Slot {
    Board.State state = Board.State.WAITING;
    CancellationToken token = new CancellationToken();
    boolean again;
    int status;
    long start;
    long end;
  }

  private final Step.Group group;
  private final boolean keepGoing;
  private final Worker worker;
  private final List<Slot> slots = new ArrayList<>();
  private int running;
  private int firstFailure;
  private boolean stopping;

  Schedule(Step.Group group, boolean keepGoing, Worker worker) {
    this.group = group;
    this.keepGoing = keepGoing;
    this.worker = worker;
    group.jobs().forEach(job -> slots.add(new Slot()));
  }

  /** Starts what can start. Each job that ends does the same. */
  synchronized void advance() {
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (slot.state != Board.State.WAITING || (running >= group.limit() && !stopping)) {
        continue;
      }
      List<Board.State> before =
          group.jobs().get(i).after().stream().map(index -> slots.get(index).state).toList();
      if (stopping
          || before.contains(Board.State.FAILED)
          || before.contains(Board.State.STOPPED)
          || before.contains(Board.State.SKIPPED)) {
        slot.state = Board.State.SKIPPED;
      } else if (before.stream().allMatch(Board.State.DONE::equals)) {
        start(i, slot);
      }
    }
    notifyAll();
  }

  private void start(int index, Slot slot) {
    CancellationToken token = new CancellationToken();
    slot.token = token;
    slot.state = Board.State.RUNNING;
    slot.start = System.nanoTime();
    running++;
    BackgroundTask.start(
        () -> {
          int status = RefusalException.STATUS;
          try {
            status = worker.run(index, token);
          } finally {
            ended(slot, status);
          }
        });
  }

  private void ended(Slot slot, int status) {
    boolean failed = status != 0 && !slot.token.isCancelled();
    if (failed && !keepGoing) {
      stopAll(Signal.TERM, slot);
    }
    synchronized (this) {
      running--;
      slot.end = System.nanoTime();
      slot.status = status;
      slot.state =
          slot.again
              ? Board.State.WAITING
              : failed
                  ? Board.State.FAILED
                  : slot.token.isCancelled() ? Board.State.STOPPED : Board.State.DONE;
      slot.again = false;
      firstFailure = firstFailure == 0 && failed ? status : firstFailure;
      advance();
    }
  }

  /** Signals every running job, but the one that is the cause, and starts no more. */
  void stopAll(Signal signal, @Nullable Object cause) {
    List<CancellationToken> brakes = new ArrayList<>();
    synchronized (this) {
      stopping = true;
      slots.stream()
          .filter(slot -> slot.state == Board.State.RUNNING && !slot.equals(cause))
          .forEach(slot -> brakes.add(slot.token));
    }
    brakes.forEach(token -> token.cancel(signal));
  }

  synchronized void stop(int index, Signal signal, boolean again) {
    Slot slot = slots.get(index);
    if (slot.state == Board.State.RUNNING) {
      slot.again = again;
      CancellationToken token = slot.token;
      BackgroundTask.start(() -> token.cancel(signal));
    } else if (again || slot.state == Board.State.WAITING) {
      slot.state = again ? Board.State.WAITING : Board.State.STOPPED;
    }
    if (again) {
      // What was skipped on its account gets another chance.
      slots.stream()
          .filter(each -> each.state == Board.State.SKIPPED)
          .forEach(each -> each.state = Board.State.WAITING);
    }
    advance();
  }

  /** Waits until nothing runs, and returns the status of the first job that failed. */
  synchronized int await() {
    try {
      while (running > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<Integer> failures =
        slots.stream()
            .filter(slot -> slot.state == Board.State.FAILED)
            .map(slot -> slot.status)
            .toList();
    return failures.isEmpty()
        ? 0
        : failures.contains(firstFailure) ? firstFailure : failures.get(0);
  }

  synchronized List<Board.Row> rows() {
    List<Board.Row> rows = new ArrayList<>();
    for (Slot slot : slots) {
      rows.add(
          new Board.Row(
              group.jobs().get(rows.size()).label(),
              slot.state,
              slot.status,
              (slot.state == Board.State.RUNNING ? System.nanoTime() : slot.end) - slot.start));
    }
    return rows;
  }
}
