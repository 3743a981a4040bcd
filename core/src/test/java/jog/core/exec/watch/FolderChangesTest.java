package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.exec.watch.FolderEvents.Event;
import jog.core.host.Host;
import jog.core.task.RelativePath;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The same changes to folders and links, seen through notifications and through polling. */
class FolderChangesTest {
  @Nested
  class Notified extends Cases {
    @BeforeEach
    void startNotifications() {
      events.start();
    }
  }

  @Nested
  class Polled extends Cases {}

  /** Drives the tree itself, which spares each step the pause that ends a burst. */
  @Timeout(30)
  abstract static class Cases {
    final FolderEvents events = new FolderEvents(new FolderEvents.Source() {}, warning -> {});
    private TestProject project;
    private WatchedTree tree;
    private int edits;

    @BeforeEach
    void createProject(@TempDir Path temporary) {
      project = new TestProject(temporary);
    }

    @AfterEach
    void close() {
      events.close();
    }

    @Test
    void aRenamedFolderStaysWatched() throws Exception {
      watch("src/a/deep/x", "src/**");
      move("src/a", "src/b");
      assertThat(nextChange()).isIn("src/a/deep/x", "src/b/deep/x");
      assertSeen("src/b/new/y", "src/b/deep/x");
    }

    @Test
    void twoFoldersCanSwapNames() throws Exception {
      project.write("b/x", "");
      watch("a/x", "**");
      move("a", "t");
      move("b", "a");
      move("t", "b");
      assertSeen("a/new", "b/new");
    }

    @Test
    void aFolderThatLeavesIsAChangeAndIsForgotten() throws Exception {
      watch("src/a/x.js", "**/*.js");
      move("src/a", "~/a");
      assertThat(nextChange()).isEqualTo("src/a/x.js");
      assertNotSeen("~/a/x.js", "last.js");
      move("~/a", "back");
      assertThat(nextChange()).isEqualTo("back/x.js");
    }

    @Test
    void aFolderCanBeDeletedAndMadeAgain() throws Exception {
      watch("dist/x", "dist/*");
      for (int i = 0; i < 3; i++) {
        Files.delete(project.path("dist/x"));
        Files.delete(project.path("dist"));
        assertSeen("dist/x", "dist/x");
      }
    }

    @Test
    void theProjectItselfCanBeReplaced() throws Exception {
      watch("x", "**");
      move(".", "../old");
      assertThat(nextChange()).isEqualTo("x");
      assertSeen("y", "y");
    }

    @Test
    void aPathOutsideMayAppearLater() throws Exception {
      watch("x", "../other/lib/*.js");
      assertSeen("../other/lib/a.js", "../other/lib/b.js");
    }

    @Test
    void aLinkedFolderCanBeRetargeted() throws Exception {
      project.write("~/two/b", "");
      link("~/current", "~/one");
      link("node_modules/lib", "~/current");
      watch("~/one/a", "node_modules/lib");
      assertSeen("node_modules/lib/a", "node_modules/lib/new/c");
      link("~/current", "~/two");
      assertThat(nextChange()).startsWith("node_modules/lib/");
      assertNotSeen("~/one/a", "node_modules/lib/b");
    }

    @Test
    void aLinkedFileFollowsItsTarget() throws Exception {
      link("config", "~/one");
      watch("~/one", "**");
      assertSeen("config");
      link("config", "~/two");
      assertThat(nextChange()).isEqualTo("config");
      project.write("~/two", "");
      assertThat(nextChange()).isEqualTo("config");
    }

    @Test
    void removingOneLinkToAFolderKeepsTheOthers() throws Exception {
      for (int i = 0; i < 5; i++) {
        link("link" + i, "~/lib");
      }
      watch("~/lib/a", "**");
      Files.delete(project.path("link0"));
      assertThat(nextChange()).isEqualTo("link0/a");
      awaitWatchedWithoutChange("link4");
      assertSeen("link4/b");
    }

    @Test
    void editsToIgnoreFilesApplyAtOnce() throws Exception {
      watch("src/out/x", "**");
      for (String rules : List.of("src/.gitignore", ".git/info/exclude", "~/.config/git/ignore")) {
        project.write(rules, "out\n");
        assertNotSeen("src/out/x", "last");
        Files.delete(project.path(rules));
        awaitWatchedWithoutChange("src/out");
        assertSeen("src/out/x");
      }
    }

    private void watch(String existingFile, String glob) {
      Host host = project.write(existingFile, "").host();
      List<RelativePath> globs = List.of(new RelativePath(project.root(), glob));
      tree = new WatchedTree(host, WatchGlobs.byRoot(host, project.root(), globs), events);
    }

    private void move(String from, String to) throws IOException {
      Files.move(project.path(from), project.path(to), StandardCopyOption.ATOMIC_MOVE);
    }

    private void link(String name, String target) throws IOException {
      Files.createDirectories(project.path(name).getParent());
      Files.createSymbolicLink(project.path("~/link"), project.path(target));
      move("~/link", name);
    }

    private void edit(String file) {
      project.write(file, "x".repeat(++edits));
    }

    private void assertSeen(String... files) throws InterruptedException {
      for (String file : files) {
        edit(file);
        Path path = project.path(file);
        while (tree.folders().stream().noneMatch(folder -> hasLastEdit(folder, path))) {
          nextChange();
        }
      }
    }

    private boolean hasLastEdit(WatchedFolder folder, Path file) {
      WatchedFolder.Entry entry = folder.entry(file.getFileName());
      return folder.path().equals(file.getParent())
          && entry.counts()
          && entry.stamp().size() == edits;
    }

    /** The second file is written later, so it would not be the first change otherwise. */
    private void assertNotSeen(String file, String watchedFile) throws InterruptedException {
      Stream.of(file, watchedFile).forEach(this::edit);
      assertThat(nextChange()).isEqualTo(watchedFile);
      Path real = project.path(file).getParent();
      assertThat(tree.folders()).noneMatch(folder -> folder.realPath().equals(real));
    }

    private void awaitWatchedWithoutChange(String name) throws InterruptedException {
      while (tree.folders().stream()
          .noneMatch(folder -> folder.path().equals(project.path(name)))) {
        assertThat(look()).isEmpty();
      }
    }

    private String nextChange() throws InterruptedException {
      Optional<Path> change = Optional.empty();
      while (change.isEmpty()) {
        change = look();
      }
      return project.root().relativize(change.get()).toString();
    }

    private Optional<Path> look() throws InterruptedException {
      List<Event> places = new ArrayList<>(events.take(1_000_000));
      places.addAll(tree.placesToPoll());
      if (tree.hasOutdatedRules(places)) {
        tree.applyNewRules();
      }
      return tree.update(places, List.of());
    }
  }
}
