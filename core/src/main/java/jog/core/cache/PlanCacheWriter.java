package jog.core.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import jog.core.host.Host;
import jog.core.report.RunMessages;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.text.Printer;

/**
 * Caches the result of a command line as a script, which the launcher sources the next time. The
 * script exits when it is done, or returns to the launcher if it no longer applies.
 *
 * @param folder the folder of the {@link PlanCache}
 * @param file where the launcher looks for this command line's script
 * @param terminalStreams the standard streams that are terminals, as in the launcher's {@code
 *     _jog_tty}
 */
public record PlanCacheWriter(Path folder, Path file, String terminalStreams) {
  /** Caches the standard output for exactly this command line. */
  public void cacheOutput(Project project, List<String> commandLine, String output) {
    String body =
        "[ $# = "
            + commandLine.size()
            + " ] || return\nprintf %s "
            + PosixQuoting.quote(output)
            + "\n";
    store(project, commandLine, body);
  }

  /**
   * Caches a task's plan for any arguments, if that plan may be cached.
   *
   * @param commandLine must start with the task's exact or short name, or with {@code -q} and that
   *     name; else nothing is cached
   * @param err tells whether jog's messages are coloured
   */
  public void cacheTask(Project project, List<String> commandLine, Task task, Printer err) {
    boolean quiet = commandLine.get(0).equals("-q");
    int nameIndex = quiet ? 1 : 0;
    if (!isCacheableName(project, commandLine.get(nameIndex), task)) {
      return;
    }

    List<String> leadingWords = commandLine.subList(0, nameIndex + 1);
    RunMessages messages = new RunMessages(quiet || task.recipe().isSilent(), "");
    new CachedTaskScript(project, task, leadingWords.size(), messages, err)
        .write()
        .ifPresent(body -> store(project, leadingWords, body));
  }

  private static boolean isCacheableName(Project project, String typed, Task task) {
    if (typed.startsWith("-") || typed.startsWith("@")) {
      return false;
    } else if (!task.source().isFallback()) {
      return typed.equals(task.name());
    }
    // At a prompt, the same word may be a prefix of a primary source's task.
    return (typed.equals(task.name()) || typed.equals(task.shortName()))
        && !project.primarySourceTakes(typed)
        && !project.needsSourceFlag(task);
  }

  private void store(Project project, List<String> leadingWords, String body) {
    Host host = project.host();
    Optional<Path> jogHome = host.installation().file("");
    if (jogHome.isEmpty() || !project.problems().isEmpty() || !host.accessLog().isCacheable()) {
      return;
    }
    // These add the current folder and jog's own build to the access log, and so to the guards.
    host.realPath(host.directory());
    host.recordTimestamp(jogHome.get().resolve("lib/jog.jar"));
    try {
      PlanCache cache = new PlanCache(folder);
      Optional<String> guards =
          cache.open()
              ? GuardScript.of(host.accessLog(), cache, host.directory())
              : Optional.empty();
      if (guards.isPresent()) {
        String invocation = invocationGuard(jogHome.get(), host.directory(), leadingWords);
        cache.store(file, invocation + guards.get() + body + "exit 0\n");
      }
    } catch (IOException | UncheckedIOException | UnsupportedOperationException ignored) {
      // A plan that cannot be cached costs only speed.
    }
  }

  /** Code that returns unless the same jog is called in the same way and in the same folder. */
  private String invocationGuard(Path jogHome, Path directory, List<String> leadingWords) {
    StringJoiner tests = new StringJoiner(" && ", "", " || return\n");
    tests.add("[ \"$_jog_tty\" = '" + terminalStreams + "' ]");
    tests.add("[ \"$_jog_home\" -ef " + PosixQuoting.quoteIfNeeded(jogHome.toString()) + " ]");
    tests.add("[ . -ef " + PosixQuoting.quoteIfNeeded(directory.toString()) + " ]");
    for (int i = 0; i < leadingWords.size(); i++) {
      tests.add("[ \"${" + (i + 1) + "-}\" = " + PosixQuoting.quote(leadingWords.get(i)) + " ]");
    }
    return tests.toString();
  }
}
