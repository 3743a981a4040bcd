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
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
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
  }

  <R> R accept(Visitor<R> visitor);

  /** The steps directly inside this one. */
  List<Step> parts();

  /** This step and all below it, parents first. A {@link Once} appears only the first time. */
  default List<Step> flatten() {
    List<Step> steps = new ArrayList<>();
    Set<String> seen = new HashSet<>();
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
   */
  record Once(String key, String label, String neededBy, Step step) implements Step {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOnce(this);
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
     */
    public record Job(String label, Step step, List<Integer> after) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGroup(this);
    }

    @Override
    public List<Step> parts() {
      return jobs.stream().map(Job::step).toList();
    }
  }
}
