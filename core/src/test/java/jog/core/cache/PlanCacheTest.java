package jog.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCacheTest {
  @TempDir Path temporary;
  private Path folder;
  private PlanCache cache;

  @BeforeEach
  void openCache() throws IOException {
    folder = temporary.resolve("plans");
    cache = new PlanCache(folder);
    assertThat(cache.open()).isTrue();
  }

  @Test
  void theFolderIsPrivateAndSticky() throws IOException {
    assertThat((Integer) Files.getAttribute(folder, "unix:mode") & 07777).isEqualTo(01700);
  }

  @Test
  void aFolderWithAnotherModeIsNeitherUsedNorEmptied() throws IOException {
    Files.write(folder.resolve("tally"), new byte[20_001]);
    Files.setAttribute(folder, "unix:mode", 01702);

    assertThat(cache.open()).isFalse();
    assertThat(folder.resolve("tally")).exists();
  }

  @Test
  void aFullCacheIsEmptied() throws IOException {
    Path plan = folder.resolve("in/plan");
    Files.write(folder.resolve("tally"), new byte[19_950]);
    cache.store(plan, "small");
    assertThat(cache.open()).isTrue();
    assertThat(plan).hasContent("small");

    cache.store(plan, "x".repeat(100 << 10));

    assertThat(cache.open()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPlanIsNotStoredIfItIsTooLargeOrLiesOutside() throws IOException {
    cache.store(folder.resolve("large"), "x".repeat((256 << 10) + 1));
    cache.store(folder.resolve("../outside"), "x");

    assertThat(folder).isEmptyDirectory();
    assertThat(temporary.resolve("outside")).doesNotExist();
  }

  @Test
  void plansShareOneTimestampFileForEachTime() throws IOException {
    FileTime time = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    Path file = cache.timestampFile(time);

    assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
    assertThat(cache.timestampFile(time)).isEqualTo(file);
    assertThat(cache.timestampFile(FileTime.from(time.toInstant().plusSeconds(1))))
        .isNotEqualTo(file);
  }
}
