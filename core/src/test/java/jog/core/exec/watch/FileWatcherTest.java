package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jog.core.exec.watch.FileWatchProblem.InotifyLimit;
import jog.core.problem.Problem;
import jog.core.task.RelativePath;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatcherTest {
  @TempDir Path temporary;
  private final List<Problem> warnings = new ArrayList<>();
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void reportsTheFirstChangeOfABurstOnce() {
    project.write("a/first", "").write("b/second", "");
    try (FileWatcher watcher = watch()) {
      project.write("a/first", "new").write("b/second", "new");
      assertThat(nextChange(watcher)).isEqualTo(project.path("a/first"));
      assertThat(watcher.poll(0)).isEmpty();
    }
  }

  @Test
  void findsTheFilesOfANewFolder() {
    try (FileWatcher watcher = watch("**/*.js")) {
      project
          .write("a.txt", "")
          .write("new/a.txt", "")
          .write("new/.#a.js", "")
          .write("new/inner/b.js", "");
      assertThat(nextChange(watcher)).isEqualTo(project.path("new/inner/b.js"));
    }
  }

  @Test
  void watchesAnIgnoredPathOnlyIfAGlobNamesIt() {
    project.write(".gitignore", "dist\nbuild\n*.log").write("dist/a", "").write("build/a", "");
    try (FileWatcher watcher = watch("**", "dist/a")) {
      project.write("a.log", "").write("build/a", "new").write("dist/a", "new");
      assertThat(nextChange(watcher)).isEqualTo(project.path("dist/a"));
    }
  }

  @Test
  void anEditToGitignoreChangesTheRulesButIsNotItselfAChange() {
    project.write(".gitignore", "old").write("old/file", "");
    try (FileWatcher watcher = watch()) {
      project
          .write(".gitignore", "new")
          .write("new", "")
          .write("old/file", "changed")
          .write("last", "");
      assertThat(nextChange(watcher)).isIn(project.path("old/file"), project.path("last"));
    }
  }

  @Test
  void pollsWhenTheWatchesRunOutAndGivesThemBack() {
    project.write("a/file", "").write("b/file", "");
    RecordingSource source =
        new RecordingSource() {
          @Override
          public WatchKey register(Path folder, WatchService service) throws IOException {
            if (folder.endsWith("b")) {
              throw new IOException("User limit of inotify watches reached");
            }
            return super.register(folder, service);
          }
        };
    try (FileWatcher watcher = watch(source)) {
      source.assertClosed();
      assertSeesAnEdit(watcher, "a/file");
      assertSeesAnEdit(watcher, "b/file");
    }
    assertThat(warnings).containsExactly(limitWarning(InotifyLimit.WATCHES));
  }

  @Test
  void pollsWhenTheInstancesRunOut() {
    project.write("file", "");
    FolderEvents.Source source =
        new FolderEvents.Source() {
          @Override
          public WatchService open() throws IOException {
            throw new IOException("User limit of inotify instances reached or too many open files");
          }
        };
    try (FileWatcher watcher = watch(source)) {
      assertSeesAnEdit(watcher, "file");
    }
    assertThat(warnings).containsExactly(limitWarning(InotifyLimit.INSTANCES));
  }

  @Test
  void pollsAFolderThatCannotBeRegistered() {
    project.write("file", "");
    FolderEvents.Source source =
        new FolderEvents.Source() {
          @Override
          public WatchKey register(Path folder, WatchService service) throws IOException {
            throw new IOException("broken");
          }
        };
    try (FileWatcher watcher = watch(source)) {
      assertSeesAnEdit(watcher, "file");
    }
  }

  @Test
  void pollsItselfWhereTheJdkWouldOnlyPoll() {
    project.write("file", "");
    PollingWatchService slow = new PollingWatchService();
    FolderEvents.Source source =
        new FolderEvents.Source() {
          @Override
          public WatchService open() {
            return slow;
          }
        };
    try (FileWatcher watcher = watch(source)) {
      assertThat(slow.closed).isTrue();
      assertSeesAnEdit(watcher, "file");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFailedStartClosesTheService() {
    RecordingSource source =
        new RecordingSource() {
          @Override
          public WatchKey register(Path folder, WatchService service) {
            throw new IllegalStateException("broken");
          }
        };
    assertThatThrownBy(() -> watch(source)).hasMessage("broken");
    source.assertClosed();
  }

  @Test
  void warnsIfGitIgnoresEverything() {
    project.write(".gitignore", "*").write("file", "");
    watch().close();
    assertThat(warnings)
        .containsExactly(
            Problem.warning(null, new FileWatchProblem.NothingToWatch(project.root())));
  }

  private static class RecordingSource implements FolderEvents.Source {
    private WatchService opened;

    @Override
    public WatchService open() throws IOException {
      opened = FolderEvents.Source.super.open();
      return opened;
    }

    void assertClosed() {
      assertThatThrownBy(opened::poll).isInstanceOf(ClosedWatchServiceException.class);
    }
  }

  /** Has the name of the JDK's service on macOS. */
  private static final class PollingWatchService implements WatchService {
    private boolean closed;

    @Override
    public void close() {
      closed = true;
    }

    @Override
    public WatchKey poll() {
      throw new UnsupportedOperationException();
    }

    @Override
    public WatchKey poll(long timeout, TimeUnit unit) {
      return poll();
    }

    @Override
    public WatchKey take() {
      return poll();
    }
  }

  private static Problem limitWarning(InotifyLimit limit) {
    return Problem.warning(null, new FileWatchProblem.InotifyLimitReached(limit));
  }

  private void assertSeesAnEdit(FileWatcher watcher, String file) {
    project.write(file, "new");
    assertThat(nextChange(watcher)).isEqualTo(project.path(file));
  }

  private FileWatcher watch(FolderEvents.Source source) {
    return new FileWatcher(project.host(), project.root(), List.of(), warnings::add, source);
  }

  private FileWatcher watch(String... globs) {
    return new FileWatcher(
        project.host(),
        project.root(),
        Stream.of(globs).map(glob -> new RelativePath(project.root(), glob)).toList(),
        warnings::add);
  }

  private static Path nextChange(FileWatcher watcher) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
    while (System.nanoTime() < deadline) {
      Optional<Path> change = watcher.poll(100);
      if (change.isPresent()) {
        return change.get();
      }
    }
    throw new AssertionError("no change was reported");
  }
}
