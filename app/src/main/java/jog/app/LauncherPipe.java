package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import jog.core.cache.PlanCacheWriter;
import jog.core.exec.process.Signal;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.run.Launcher;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.text.Printer;

/** {@code bin/jog}, while it waits for a script on descriptor 9. */
final class LauncherPipe implements Launcher {
  private static final Path PIPE = Path.of("/dev/fd/9");
  private static final long POLL_NANOS = 20_000_000;

  private final Optional<PlanCacheWriter> keeper;

  private LauncherPipe(Optional<PlanCacheWriter> keeper) {
    this.keeper = keeper;
  }

  /** From now on the JVM ends when the launcher does, as after a TERM meant for jog. */
  static Launcher watch(long pid, Optional<PlanCacheWriter> keeper) {
    Thread watcher =
        new Thread(
            () -> {
              // Most runs are over before the first look, and so never load what it needs.
              LockSupport.parkNanos(5 * POLL_NANOS);
              do {
                LockSupport.parkNanos(POLL_NANOS);
              } while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L) == pid);
              System.exit(Signal.TERM.status());
            },
            "launcher");
    watcher.setDaemon(true);
    watcher.start();
    return new LauncherPipe(keeper);
  }

  @Override
  public void handOff(String script) {
    try (OutputStream pipe = new FileOutputStream(PIPE.toFile(), true)) {
      pipe.write(script.getBytes(UTF_8));
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.HAND_OFF, PIPE, e);
    }
  }

  @Override
  public void restart(String replay) {
    handOff("export _jog_replay=" + PosixQuoting.quote(replay) + "\n_jog_become_java \"$@\"\n");
  }

  @Override
  public void keepOutput(Project project, List<String> words, String output) {
    if (keeper.isPresent()) {
      keeper.get().cacheOutput(project, words, output);
    }
  }

  @Override
  public void keepTask(Project project, List<String> words, Task task, Printer err) {
    boolean quiet = words.get(0).equals("-q");
    if (keeper.isPresent()
        && words.indexOf(task.name()) == (quiet ? 1 : 0)
        && !task.name().startsWith("-")
        && !task.name().startsWith("@")) {
      keeper.get().cacheTask(project, words.subList(0, quiet ? 2 : 1), task, err, quiet);
    }
  }
}
