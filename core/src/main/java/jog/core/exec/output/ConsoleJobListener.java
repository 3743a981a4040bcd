package jog.core.exec.output;

import java.util.ArrayList;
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
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.exec.supervisor.ServiceEvent;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.RunMessages;
import jog.core.text.Console;
import jog.core.text.Printer;

/** Shows a run's events on the console, in the output style that was asked for. */
public final class ConsoleJobListener implements JobListener {
  /** A watcher that ends this soon has most likely seen the end of its input. */
  private static final long AT_ONCE_NANOS = 5_000_000_000L;

  private final Host host;
  private final RunMessages messages;
  private final Optional<OutputStyle> style;
  private final Optional<PaneQueue> panes;
  private final Destination root;
  private final ServiceOutput services;
  private final boolean keepsInputOpen;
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
    this(host, console, messages, style, panes, /* keepsInputOpen= */ false);
  }

  /** With {@code keepsInputOpen}, every task's input stays open as a service's does. */
  public ConsoleJobListener(
      Host host,
      Console console,
      RunMessages messages,
      Optional<OutputStyle> style,
      Optional<PaneQueue> panes,
      boolean keepsInputOpen) {
    this.keepsInputOpen = keepsInputOpen;
    this.services =
        new ServiceOutput(
            host,
            console,
            messages.quiet(),
            style,
            panes.filter(queue -> style.equals(Optional.of(OutputStyle.PANES))));
    this.host = host;
    this.messages = messages;
    this.style = style;
    this.panes = panes;
    this.root = Destination.of(console);
  }

  private Destination destination(Job job) {
    Destination own = destinations.get(job);
    return own != null ? own : job.parent().map(this::destination).orElse(root);
  }

  @Override
  public ChildStreams streamsFor(Job job) {
    ChildStreams streams = destination(job).streams();
    return keepsInputOpen || job.isService() ? streams.keepingInputOpen() : streams;
  }

  @Override
  public void groupStarted(Job parentJob, JobGroup group) {
    Step.Group definition = group.definition();
    Destination parent = destination(parentJob);
    if (group.isInteractive()) {
      PaneQueue queue = panes.orElseThrow();
      List<Pane> jobPanes =
          definition.jobs().stream()
              .map(
                  job ->
                      StepIndex.lastService(job.step())
                          .map(services::paneOf)
                          .orElseGet(queue::newPane))
              .toList();
      services.setScreenOpen(true);
      groups.put(group, new PaneOutput(definition, jobPanes, parent.out().hasColour()));
      queue.add(new JobMonitor(group, jobPanes));
      return;
    }
    OutputStyle chosen =
        style
            .filter(wanted -> wanted != OutputStyle.PANES)
            .orElse(definition.limit() == 1 ? OutputStyle.RAW : OutputStyle.PREFIX);
    if (chosen == OutputStyle.RAW) {
      groups.put(group, new RawOutput(definition, parent));
    } else if (parentJob.isRoot() && services.hasServices()) {
      groups.put(group, index -> services.labelled(definition.jobs().get(index).label(), chosen));
    } else {
      groups.put(group, new BufferedOutput(definition.labels(), parent, chosen));
    }
  }

  @Override
  public void jobStarted(JobGroup group, int index, Job job) {
    GroupOutput output = Objects.requireNonNull(groups.get(group));
    Optional<Step.Service> owner =
        group.isInteractive()
            ? StepIndex.lastService(group.definition().jobs().get(index).step())
            : Optional.empty();
    destinations.put(job, owner.isPresent() ? services.openPane(owner.get()) : output.open(index));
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
  public void commandExited(Job job, Step.Run run, int status, long nanos) {
    ChildStreams streams = streamsFor(job);
    if (status == 0
        && nanos < AT_ONCE_NANOS
        && streams.input() == ChildStreams.Input.EMPTY
        && streams.screen().isEmpty()
        && isWatcher(run)) {
      destination(job).err().print(RunMessages.watcherEnded(run));
    }
  }

  private static boolean isWatcher(Step.Run run) {
    List<String> commands = new ArrayList<>(run.lines());
    run.delegation().ifPresent(delegation -> commands.addAll(delegation.body()));
    String text = String.join("\n", commands);
    return text.contains("--watch") && !text.matches("(?s).*--watch\\w*=false.*");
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
  public void groupEnded(Job parentJob, JobGroup group, List<JobStatus> statuses) {
    Printer err = destination(parentJob).err();
    err.print(Objects.requireNonNull(groups.remove(group)).closingLines(statuses));
    if (group.isInteractive()) {
      services.setScreenOpen(false);
    }
    // Each service has said that it is ready.
    boolean areAllUp =
        !group.isInteractive() && statuses.stream().allMatch(job -> job.state().isActive());
    if (!messages.quiet() && !areAllUp) {
      err.print(JobText.summary(group.isInteractive() ? asStopped(statuses) : statuses));
    }
  }

  /** Leaving the panes stops the services too. */
  private static List<JobStatus> asStopped(List<JobStatus> statuses) {
    return statuses.stream()
        .map(
            job ->
                job.state().isActive()
                    ? new JobStatus(job.label(), JobState.STOPPED, 0, job.nanos())
                    : job)
        .toList();
  }

  @Override
  public void servicesPlanned(Step plan) {
    services.setPlan(plan);
  }

  @Override
  public void serviceStarted(Job job, Step.Service service) {
    destinations.put(job, services.open(service));
  }

  @Override
  public void serviceChanged(Job job, Step.Service service, ServiceEvent event) {
    services.print(service, event, destination(job));
  }

  @Override
  public void onlyServicesLeft(List<String> labels) {
    services.printStillUp(labels);
  }
}
