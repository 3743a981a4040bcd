package jog.core.store;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonStoreTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  private static final String FILE = "~/.config/jog/test.json";

  @Test
  void aNewFileStartsWithItsVersion() {
    store().put(List.of("a"), "b");
    assertThat(project.read(FILE)).isEqualTo("{\n  \"version\": 1,\n  \"a\": \"b\"\n}\n");
  }

  @Test
  void aChangeKeepsUnknownKeysAndBacksUpOnlyAFileWithComments() {
    String original = "{\"version\": 1, \"other\": [1]} // note";
    project.write(FILE, original);
    store().put(List.of("a"), "b");
    store().put(List.of("a"), "c");
    assertThat(JsonWriter.compact(store().read()))
        .isEqualTo("{\"version\":1,\"other\":[1],\"a\":\"c\"}");
    assertThat(project.read(FILE + ".bak")).isEqualTo(original);
  }

  static Stream<Arguments> unusableFiles() {
    return Stream.of(
        arguments("{\"version\": 2}", new StoreProblem.NewerFormat("2")),
        arguments("{}", new StoreProblem.MissingFormatVersion()),
        arguments("", new StoreProblem.MissingFormatVersion()));
  }

  @ParameterizedTest
  @MethodSource("unusableFiles")
  void neverOverwritesADamagedOrNewerFile(String text, StoreProblem expected) {
    project.write(FILE, text);
    assertThat(detailOf(() -> store().put(List.of("a"), "b"))).isEqualTo(expected);
    assertThat(project.read(FILE)).isEqualTo(text);
  }

  @Test
  void withoutAHomeItIsEmptyAndCannotBeChanged() {
    project.env("HOME", "relative");
    assertThat(store().read()).isInstanceOf(Node.Empty.class);
    assertThat(detailOf(() -> store().put(List.of("a"), "b")))
        .isEqualTo(new StoreProblem.NoHomeForStore());
  }

  private JsonStore store() {
    return new JsonStore(project.host(), StoreFolder.CONFIG, "test.json");
  }
}
