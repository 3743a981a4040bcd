package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileWatcherTest {
  @Test
  void runningOutOfWatchesNamesTheLimit() {
    assertThat(
            FileWatcher.toRefusal(
                Path.of("src"), new IOException("User limit of inotify watches reached")))
        .hasMessageContaining("fs.inotify.max_user_watches");
  }

  @ParameterizedTest
  @CsvSource({
    "dist,true",
    "a/dist,false",
    "a/x.log,true",
    "a/keep.log,false",
    "a/b/tmp,true",
    "src/a.js,false",
    "src/.a.js.swp,true",
    "a/own,true",
    "own,false"
  })
  void gitignoreIsHonoured(String path, boolean covered, @TempDir Path root) throws IOException {
    Files.createDirectories(root.resolve("a"));
    Files.writeString(root.resolve(".gitignore"), "# note\n/dist/\n*.log\n!keep.log\na/**/tmp\n");
    Files.writeString(root.resolve("a/.gitignore"), "own");
    assertThat(
            new IgnoreRules(new Host(root, Map.of(), Os.current(), Installation.LIBRARY))
                .isIgnored(root.resolve(path)))
        .isEqualTo(covered);
  }
}
