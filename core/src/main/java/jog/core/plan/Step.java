package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskCommand;

/**
 * One part of a plan. A step ends with a status, and 0 is success. The rules for dependencies and
 * failures are all spelled out as steps, so the script and the supervisor only follow them.
 */
public sealed interface Step {
  /** The only way to tell steps apart, so that a new kind does not compile until all handle it. */
  interface Visitor<R> {
    R visitRun(Run step);

    R visitMessage(Message step);

    R visitSkip(Skip step);

    R visitSeries(Series step);

    R visitConditional(Conditional step);

    R visitOnce(Once step);

    R visitIgnoreFailure(IgnoreFailure step);

    R visitFinally(Finally step);

    R visitGroup(Group step);

    R visitService(Service step);

    R visitReuse(Reuse step);

    R visitUsesServices(UsesServices step);
  }

  <R> R accept(Visitor<R> visitor);

  /** The steps directly inside this one. */
  List<Step> parts();

  /** The innermost step that a successful run of this one ends with, cleanups aside. */
  default Step last() {
    return this;
  }

  /** This step and all below it, parents first. A {@link Once} appears only the first time. */
  default List<Step> flatten() {
    return flatten(new HashSet<>());
  }

  /**
   * As {@link #flatten()}, without each {@link Once} whose key is in the set. It adds to the set.
   */
  default List<Step> flatten(Set<String> seen) {
    List<Step> steps = new ArrayList<>();
    Deque<Step> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Step step = pending.pop();
      if (!(step instanceof Once once) || seen.add(once.key())) {
        steps.add(step);
        List<Step> parts = step.parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      }
    }
    return steps;
  }

  /** Every process here and below, in the order of the plan. */
  default List<Run> runs() {
    return StepIndex.of(this).runs();
  }

  /**
   * Starts one process, and ends with its status.
   *
   * @param environment added to the caller's; of two with one name, the later counts
   * @param arguments appended to the command
   * @param delegation present if the process is another tool that runs the task
   * @param origin empty for a program that is no task
   */
  record Run(
      String label,
      Path folder,
      List<EnvVar> environment,
      TaskCommand command,
      List<String> arguments,
      Optional<Delegation> delegation,
      Optional<Origin> origin)
      implements Step {
    /**
     * The task that a process was planned for, which for a hook is the script that it belongs to.
     */
    public record Origin(Project project, Task task) {}

    public Run(
        String label,
        Path folder,
        List<EnvVar> environment,
        TaskCommand command,
        List<String> arguments) {
      this(label, folder, environment, command, arguments, Optional.empty(), Optional.empty());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRun(this);
    }

    @Override
    public List<Step> parts() {
      return List.of();
    }

    public Run withoutArguments() {
      return new Run(label, folder, environment, command, List.of(), delegation, origin);
    }

    /** The command as a person would type it, line by line. */
    public List<String> lines() {
      if (command instanceof TaskCommand.Script script) {
        List<String> lines = new ArrayList<>(script.lines());
        lines.add(
            Quoting.of(script.shell()).appendArguments(lines.remove(lines.size() - 1), arguments));
        return lines;
      }
      return List.of(
          command instanceof TaskCommand.Computed computed
              ? new PosixQuoting().appendArguments(computed.code(), arguments)
              : PosixQuoting.joinWords(words()));
    }

    /** The program to start, and its arguments. */
    public List<String> words() {
      Optional<List<String>> direct = wordsWithoutShell();
      if (direct.isEmpty() && command instanceof TaskCommand.Script script) {
        Quoting quoting = Quoting.of(script.shell());
        return quoting.invocation(script.shell(), quoting.joinLines(lines()));
      }
      List<String> words = new ArrayList<>(direct.orElseThrow());
      words.addAll(arguments);
      return words;
    }

    /**
     * The words before the arguments, if the program can start with no shell. That matters since
     * Debian's {@code sh -c} stays as the program's parent, and would swallow a TERM meant for it.
     */
    private Optional<List<String>> wordsWithoutShell() {
      if (command instanceof TaskCommand.Script script) {
        boolean plainShell =
            script.shell().words().size() == 1
                && Set.of("sh", "dash").contains(script.shell().name());
        return plainShell && script.lines().size() == 1
            ? SimpleCommand.programWords(script.lines().get(0))
            : Optional.empty();
      }
      return Optional.of(
          command instanceof TaskCommand.Computed computed
              ? computed.words()
              : ((TaskCommand.Program) command).words());
    }
  }

  /** Prints a task's message. */
  record Message(String text) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMessage(this);
    }

    @Override
    public List<Step> parts() {
      return List.of();
    }
  }

  /** Says why a task does not run, and succeeds. */
  record Skip(String label, String reason) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSkip(this);
    }

    @Override
    public List<Step> parts() {
      return List.of();
    }
  }

  /** Runs its parts in order, up to the first that fails. */
  record Series(List<Step> parts) implements Step {
    public static Step of(List<Step> parts) {
      return parts.size() == 1 ? parts.get(0) : new Series(List.copyOf(parts));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSeries(this);
    }

    @Override
    public Step last() {
      return parts.isEmpty() ? this : parts.get(parts.size() - 1).last();
    }
  }

  /**
   * Runs a step only if a condition holds when its turn comes.
   *
   * @param paths must all exist, or not all if negated; empty for a condition that is met already
   */
  record Conditional(Skip otherwise, List<Path> paths, boolean negated, Step step) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }

    @Override
    public Step last() {
      return step.last();
    }

    @Override
    public List<Step> parts() {
      return List.of(step);
    }

    public boolean holds(Host host) {
      return paths.stream().allMatch(host::exists) != negated;
    }
  }

  /**
   * Runs a task at most once in a run. Every other step with the same key ends with the status of
   * that first run, and waits for it if need be.
   *
   * @param neededBy the task that depends on it here; empty where it was asked for by name
   * @param watch the task's own globs for {@code --watch}
   */
  record Once(String key, String label, String neededBy, List<RelativePath> watch, Step step)
      implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOnce(this);
    }

    @Override
    public Step last() {
      return step.last();
    }

    @Override
    public List<Step> parts() {
      return List.of(step);
    }
  }

  /** Succeeds whatever the step's status. A {@link Once} inside still remembers its own failure. */
  record IgnoreFailure(Step step) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIgnoreFailure(this);
    }

    @Override
    public Step last() {
      return step.last();
    }

    @Override
    public List<Step> parts() {
      return List.of(step);
    }
  }

  /**
   * Runs a cleanup after a step, also after a failure or a signal. The first failure is the status.
   */
  record Finally(Step step, Step cleanup) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFinally(this);
    }

    @Override
    public Step last() {
      return step.last();
    }

    @Override
    public List<Step> parts() {
      return List.of(step, cleanup);
    }
  }

  /**
   * Starts jobs in order, and ends with the status of the first that fails.
   *
   * @param limit how many run at once
   * @param keepGoing whether the others go on after a failure
   */
  record Group(List<Job> jobs, int limit, boolean keepGoing) implements Step {
    /**
     * A step with a label, output and result of its own.
     *
     * @param after the indexes of earlier jobs that must succeed first
     * @param takesSlot whether it counts towards the limit
     */
    public record Job(String label, Step step, List<Integer> after, boolean takesSlot) {
      public Job(String label, Step step, List<Integer> after) {
        this(label, step, after, /* takesSlot= */ true);
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGroup(this);
    }

    public List<String> labels() {
      return jobs.stream().map(Job::label).toList();
    }

    @Override
    public List<Step> parts() {
      return jobs.stream().map(Job::step).toList();
    }
  }

  /**
   * Starts a service unless it is up, and succeeds once it is ready. The service then runs on
   * beside the plan, for as long as a {@link UsesServices} or another service may need it.
   *
   * @param key that of the {@link Once} around it
   * @param step what stays up, or else detaches
   * @param stop the command that ends it
   * @param cleanups run after it has ended
   * @param dependencies the keys of the services that must outlive it
   */
  record Service(
      String key,
      String label,
      Location location,
      Step step,
      Readiness readiness,
      Optional<Run> stop,
      List<Step> cleanups,
      Set<String> dependencies,
      Set<Option> options)
      implements Step {
    /** How a service is treated. */
    public enum Option {
      /** It is started again after a crash. */
      RESTART,
      /** An instance that jog did not start will do. */
      REUSE,
      /** A failure of it, or beside it, does not end the whole run. */
      KEEP_GOING,
      /** It is the one task that was asked for, and so may have the terminal. */
      FOREGROUND
    }

    public boolean has(Option option) {
      return options.contains(option);
    }

    /** The process that stays up: the last one that is no hook. */
    public Optional<Run> mainProcess() {
      List<Run> runs = step.runs();
      List<Run> own = new ArrayList<>(runs);
      own.removeIf(
          run -> run.origin().filter(it -> !it.task().name().equals(run.label())).isPresent());
      return (own.isEmpty() ? runs : own).stream().reduce((earlier, later) -> later);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitService(this);
    }

    @Override
    public List<Step> parts() {
      List<Step> parts = new ArrayList<>(List.of(step));
      readiness.command().ifPresent(parts::add);
      stop.ifPresent(parts::add);
      parts.addAll(cleanups);
      return parts;
    }
  }

  /**
   * Succeeds if a service's probes pass already. Otherwise it runs the step, which is that service
   * with its dependencies.
   */
  record Reuse(Service service, Step step) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReuse(this);
    }

    @Override
    public List<Step> parts() {
      return List.of(step);
    }

    @Override
    public Step last() {
      return step.last();
    }
  }

  /** Runs a step, and keeps the services with these keys up until it has ended. */
  record UsesServices(Set<String> keys, Use use, Step step) implements Step {
    /** What the services are to the step. */
    public enum Use {
      /** It waits while one of them restarts, and fails when one fails. */
      NEEDED,
      /** It runs whatever has become of them, as a cleanup does. */
      OPTIONAL,
      /** They were asked for by name, and stay up after it too, until a signal comes. */
      REQUESTED
    }

    /** The step itself if there are no keys. */
    static Step of(Set<String> keys, Use use, Step step) {
      return keys.isEmpty() ? step : new UsesServices(Set.copyOf(keys), use, step);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUsesServices(this);
    }

    @Override
    public List<Step> parts() {
      return List.of(step);
    }

    @Override
    public Step last() {
      return step.last();
    }
  }
}
