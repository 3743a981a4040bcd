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
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;

/** One part of a plan. */
public sealed interface Step {
  /** The steps directly inside this one. */
  default List<Step> parts() {
    return List.of();
  }

  /** Every process here and below, in written order. */
  default List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (Step step : all()) {
      if (step instanceof Run run) {
        runs.add(run);
      }
    }
    return runs;
  }

  /** This step and those below it, with what runs once only once. */
  default List<Step> all() {
    List<Step> all = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Step> waiting = new ArrayDeque<>();
    waiting.push(this);
    while (!waiting.isEmpty()) {
      Step step = waiting.pop();
      if (!(step instanceof Once once) || seen.add(once.key())) {
        all.add(step);
        List<Step> parts = step.parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
          waiting.push(parts.get(i));
        }
      }
    }
    return all;
  }

  /** Whether a plain script cannot do it. */
  default boolean needsSupervisor() {
    for (Step step : all()) {
      if (step instanceof Group
          || step instanceof Finally
          || (step instanceof Conditional guarded && guarded.mayOmitNeeds())) {
        return true;
      }
    }
    return false;
  }

  /** A task that others need. Where its key comes again, the first run is waited for instead. */
  record Once(String key, String label, Step step) implements Step {
    @Override
    public List<Step> parts() {
      return List.of(step);
    }
  }

  /** A task that does not run, and why. */
  record Skip(String label, String reason) implements Step {}

  /**
   * A step behind a condition.
   *
   * @param paths must all exist when its turn comes, or not all if negated; none for a condition
   *     that is met already
   */
  record Conditional(Skip otherwise, List<Path> paths, boolean negated, Step step) implements Step {
    @Override
    public List<Step> parts() {
      return List.of(step);
    }

    /** A script cannot tell later whether they have run. */
    private boolean mayOmitNeeds() {
      return !paths.isEmpty() && step.all().stream().anyMatch(Once.class::isInstance);
    }

    public boolean holds(Host host) {
      return paths.stream().allMatch(host::exists) != negated;
    }
  }

  /** A cleanup that follows a step, also after a failure or a signal. */
  record Finally(Step step, Step cleanup) implements Step {
    @Override
    public List<Step> parts() {
      return List.of(step, cleanup);
    }
  }

  /**
   * Jobs that are started in order, and summed up at the end.
   *
   * @param limit how many run at once
   * @param keepGoing whether the others go on after a failure
   */
  record Group(List<Job> jobs, int limit, boolean keepGoing) implements Step {
    /**
     * @param after the indexes of earlier jobs that must succeed first
     */
    public record Job(String label, Step step, List<Integer> after) {}

    @Override
    public List<Step> parts() {
      return jobs.stream().map(Job::step).toList();
    }
  }

  /** A message for the user. */
  record Message(String text) implements Step {}

  /** One after another, up to the first that fails. */
  record Series(List<Step> parts) implements Step {
    public static Step of(List<Step> parts) {
      return parts.size() == 1 ? parts.get(0) : new Series(List.copyOf(parts));
    }
  }

  /**
   * One process.
   *
   * @param environment what is added to the caller's; of two with one name, the later counts
   * @param arguments go after the command
   */
  record Run(
      String label,
      Path folder,
      List<EnvVar> environment,
      TaskCommand command,
      List<String> arguments,
      boolean ignoreErrors)
      implements Step {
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
     * The words before the arguments, if no shell has to stand between. Debian's {@code sh -c}
     * stays as the program's parent, and would swallow a TERM meant for it.
     */
    public Optional<List<String>> wordsWithoutShell() {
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
}
