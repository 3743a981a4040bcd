package jog.core.exec.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.StartFailure;
import jog.core.exec.supervisor.Job;
import jog.core.exec.supervisor.JobGroup;
import jog.core.exec.supervisor.JobListener;
import jog.core.exec.supervisor.JobStatus;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.RunMessages;
import jog.core.text.Console;
import jog.core.text.Printer;

/** Shows a run's events on the console, in the output style that was asked for. */
public final class ConsoleJobListener implements JobListener {
  private final Host host;
  private final RunMessages messages;
  private final Optional<OutputStyle> style;
  private final Optional<PaneQueue> panes;
  private final Destination root;
  private final Map<Job, Destination> destinations = new ConcurrentHashMap<>();
  private final Map<JobGroup, GroupOutput> groups = new HashMap<>();

  /**
   * Prepares for one run.
   *
   * @param style empty for the default, which depends on the group
   * @param panes gets the interactive groups
   */
  public ConsoleJobListener(
      Host host,
      Console console,
      RunMessages messages,
      Optional<OutputStyle> style,
      Optional<PaneQueue> panes) {
    this.host = host;
    this.messages = messages;
    this.style = style;
    this.panes = panes;
    this.root = Destination.of(console);
  }

  private Destination destination(Job job) {
    return destinations.getOrDefault(job, root);
  }

  @Override
  public ChildStreams streamsFor(Job job) {
    return destination(job).streams();
  }

  @Override
  public void groupStarted(Job parentJob, JobGroup group) {
    Step.Group definition = group.definition();
    Destination parent = destination(parentJob);
    if (group.isInteractive()) {
      PaneQueue queue = panes.orElseThrow();
      List<Pane> jobPanes = definition.jobs().stream().map(job -> queue.newPane()).toList();
      groups.put(group, new PaneOutput(definition, jobPanes, parent.out().hasColour()));
      queue.add(new JobMonitor(group, jobPanes));
      return;
    }
    OutputStyle chosen =
        style
            .filter(wanted -> wanted != OutputStyle.PANES)
            .orElse(definition.limit() == 1 ? OutputStyle.RAW : OutputStyle.PREFIX);
    groups.put(
        group,
        chosen == OutputStyle.RAW
            ? new RawOutput(definition, parent)
            : new BufferedOutput(definition, parent, chosen));
  }

  @Override
  public void jobStarted(JobGroup group, int index, Job job) {
    destinations.put(job, Objects.requireNonNull(groups.get(group)).open(index));
  }

  @Override
  public void message(Job job, Step.Message message) {
    destination(job).err().print(messages.message(message));
  }

  @Override
  public void skipped(Job job, Step.Skip skip) {
    destination(job).err().print(messages.skipped(skip));
  }

  @Override
  public void dependencyFailed(Job job, Step.Once dependency, boolean stopped) {
    destination(job).err().print(RunMessages.dependencyFailed(dependency, stopped));
  }

  @Override
  public void commandStarting(Job job, Step.Run run) {
    Destination destination = destination(job);
    destination.err().print(messages.banner(run, destination.shownLabel()));
  }

  @Override
  public void commandNotStarted(Job job, StartFailure failure) {
    destination(job).err().write(failure.message() + "\n");
  }

  @Override
  public boolean output(Job job, ProcessListener.Channel channel, byte[] buffer, int length) {
    Destination destination = destination(job);
    if (destination.streams().screen().orElse(null) instanceof Pane pane) {
      // Its printers would add a carriage return to each line feed.
      pane.write(buffer, length);
      return true;
    }
    Printer printer =
        channel == ProcessListener.Channel.STDOUT ? destination.out() : destination.err();
    printer.write(buffer, 0, length);
    return !printer.isClosed();
  }

  @Override
  public void crashed(Job job, Throwable failure) {
    ProblemText.print(RefusalException.from(failure), host, destination(job).err());
  }

  @Override
  public void jobExited(Job job) {
    destination(job).onExit().run();
  }

  @Override
  public void groupEnded(Job parentJob, JobGroup group) {
    List<JobStatus> statuses = group.statuses();
    Printer err = destination(parentJob).err();
    err.print(Objects.requireNonNull(groups.remove(group)).closingLines(statuses));
    if (!messages.quiet()) {
      err.print(JobText.summary(statuses));
    }
  }
}
