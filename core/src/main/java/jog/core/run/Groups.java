package jog.core.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import jog.core.ask.Board;
import jog.core.exec.output.DeferredOutputStream;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.output.PrefixedOutputStream;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Scrollback;
import jog.core.text.Style;

/** Runs groups of jobs, and gives each job a place for its output. */
final class Groups {
  private static final List<Integer> COLOURS = List.of(6, 5, 3, 4, 2);
  private static final int WIDEST_LABEL = 24;
  private static final int TAIL = 20;

  private final Supervisor supervisor;
  private final Desk desk;
  private final RunMessages messages;
  private final Optional<OutputStyle> asked;
  private volatile boolean failed;

  Groups(Supervisor supervisor, Desk desk, RunMessages messages, Optional<OutputStyle> asked) {
    this.supervisor = supervisor;
    this.desk = desk;
    this.messages = messages;
    this.asked = asked;
  }

  /** Whether a group did not succeed, so that nothing of it should be left running. */
  boolean failed() {
    return failed;
  }

  int run(Step.Group group, Lane lane) {
    boolean hasScreen =
        lane.wiring() == Spawner.Wiring.INHERITED
            && desk.console().inputIsTerminal()
            && lane.out().isTerminal()
            && desk.person().hasScreen();
    OutputStyle output =
        asked
            .filter(wanted -> wanted != OutputStyle.PANES || hasScreen)
            .orElse(group.limit() == 1 ? OutputStyle.RAW : OutputStyle.PREFIX);
    int status = output == OutputStyle.PANES ? inPanes(group, lane) : inLines(group, lane, output);
    if (status != 0) {
      failed = true;
    }
    return lane.brake().signal().map(Signal::status).orElse(status);
  }

  private int inLines(Step.Group group, Lane lane, OutputStyle output) {
    int width =
        group.jobs().stream()
            .mapToInt(job -> Line.of(job.label()).width())
            .filter(each -> each <= WIDEST_LABEL)
            .max()
            .orElse(0);
    Schedule schedule =
        new Schedule(
            group,
            group.keepGoing(),
            (index, token) -> {
              Step.Group.Job job = group.jobs().get(index);
              if (output == OutputStyle.RAW) {
                Spawner.Wiring wiring =
                    group.limit() == 1 || !lane.wiring().hasInput()
                        ? lane.wiring()
                        : lane.wiring().pipesOutput()
                            ? Spawner.Wiring.PIPED
                            : Spawner.Wiring.SHARED;
                return supervisor.step(
                    job.step(), new Lane(lane.out(), lane.err(), wiring, token, lane.label()));
              }
              Line label =
                  Line.of(
                          "[" + job.label() + "]",
                          Style.colour(COLOURS.get(index % COLOURS.size())))
                      .padded(width + 2)
                      .add(" ");
              return output == OutputStyle.PREFIX
                  ? held(
                      job,
                      lane,
                      token,
                      target -> new PrefixedOutputStream(target, label),
                      job.label())
                  : held(job, lane, token, DeferredOutputStream::new, "");
            });
    SignalSource.Subscription passing =
        lane.brake().onCancel(signal -> schedule.stopAll(signal, null));
    try (passing) {
      schedule.advance();
      int status = schedule.await();
      lane.err().print(summary(schedule.rows()));
      return status;
    }
  }

  /** Runs a job with its output held back, by the line or to its end. */
  private int held(
      Step.Group.Job job,
      Lane lane,
      CancellationToken token,
      Function<Printer, OutputStream> holder,
      String label) {
    // On a terminal nobody can tell the two streams apart, and one pipe keeps their order.
    boolean merged =
        lane.wiring() == Spawner.Wiring.MERGED
            || (lane.out().isTerminal() && lane.err().isTerminal());
    OutputStream out = holder.apply(lane.out());
    OutputStream err = merged ? out : holder.apply(lane.err());
    int status =
        supervisor.step(
            job.step(),
            new Lane(
                new Printer(out, false, lane.out().hasColour()),
                new Printer(err, false, lane.err().hasColour()),
                merged ? Spawner.Wiring.MERGED : Spawner.Wiring.PIPED,
                token,
                label));
    synchronized (this) {
      try (out;
          err) {
        return status;
      } catch (IOException e) {
        lane.err()
            .print(
                Line.of(
                    "jog: some output of " + job.label() + " was lost: " + e.getMessage(),
                    Style.ERROR));
        return RefusalException.STATUS;
      }
    }
  }

  /** A failure stops no other job here, since the person can see it and start it again. */
  private int inPanes(Step.Group group, Lane lane) {
    List<Scrollback> outputs = group.jobs().stream().map(job -> new Scrollback()).toList();
    Set<Integer> startedBefore = ConcurrentHashMap.newKeySet();
    Schedule schedule =
        new Schedule(
            group,
            true,
            (index, token) -> {
              Step.Group.Job job = group.jobs().get(index);
              Printer pane = new Printer(outputs.get(index), false, lane.out().hasColour());
              if (!startedBefore.add(index)) {
                supervisor.forget(job.step());
                pane.print(List.of(Line.EMPTY, Line.of("── restarted ──", Style.DIM)));
              }
              return supervisor.step(
                  job.step(), new Lane(pane, pane, Spawner.Wiring.MERGED, token, job.label()));
            });
    SignalSource.Subscription passing =
        lane.brake().onCancel(signal -> schedule.stopAll(signal, null));
    try (passing) {
      schedule.advance();
      try {
        desk.person().watch(new Panel(schedule, outputs, lane.brake()));
      } finally {
        if (!lane.brake().isCancelled()) {
          schedule.stopAll(Signal.TERM, null);
        }
      }
      int status = schedule.await();
      List<Board.Row> rows = schedule.rows();
      for (int i = 0; i < rows.size(); i++) {
        if (rows.get(i).state() == Board.State.FAILED) {
          lane.err().print(Line.of("── " + rows.get(i).label() + " ──", Style.ERROR));
          lane.err().print(outputs.get(i).tail(TAIL));
        }
      }
      lane.err().print(summary(rows));
      return status != 0 || rows.stream().allMatch(row -> row.state() == Board.State.DONE)
          ? status
          : Runner.CANCELLED;
    }
  }

  private List<Line> summary(List<Board.Row> rows) {
    return messages.quiet() ? List.of() : Summary.of(rows);
  }

  private record Panel(Schedule schedule, List<Scrollback> outputs, CancellationToken brake)
      implements Board {
    @Override
    public List<Row> rows() {
      return schedule.rows();
    }

    @Override
    public Scrollback output(int index) {
      return outputs.get(index);
    }

    @Override
    public void stop(int index, boolean force) {
      schedule.stop(index, force ? Signal.KILL : Signal.TERM, false);
    }

    @Override
    public void restart(int index, boolean force) {
      schedule.stop(index, force ? Signal.KILL : Signal.TERM, true);
    }

    @Override
    public boolean isOver() {
      return brake.isCancelled();
    }
  }
}
