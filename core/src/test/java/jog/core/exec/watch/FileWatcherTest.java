package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.task.RelativePath;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileWatcherTest {
  @TempDir Path temporary;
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

  @ParameterizedTest
  @CsvSource({
    "User limit of inotify watches reached,WATCHES",
    "User limit of inotify instances reached or too many open files,INSTANCES"
  })
  void namesTheLimitThatWasReached(String message, FileWatchProblem.InotifyLimit limit) {
    assertThat(FileWatcher.toRefusal(project.root(), new IOException(message)).problems())
        .containsExactly(
            Problem.error(
                Location.of(project.root()), new FileWatchProblem.InotifyLimitReached(limit)));
  }

  @Test
  void passesOnAnyOtherFailure() {
    assertThat(FileWatcher.toRefusal(project.root(), new IOException("broken")))
        .hasMessage("cannot watch it: broken");
  }

  private FileWatcher watch(String... globs) {
    return new FileWatcher(
        project.host(),
        project.root(),
        Stream.of(globs).map(glob -> new RelativePath(project.root(), glob)).toList());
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
