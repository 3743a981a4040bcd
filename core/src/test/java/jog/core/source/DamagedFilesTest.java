package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jog.core.problem.Problem;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fallback source's example, with random edits in its files. */
class DamagedFilesTest {
  private static final int EDITS_PER_FILE = Integer.getInteger("jog.test.edits", 40);
  private static final List<String> PIECES =
      List.of(
          "",
          "\n",
          "\"",
          "'",
          "\"\"\"",
          "\\",
          "{",
          "}",
          "[",
          "]",
          "(",
          ")",
          "<",
          ">",
          "${",
          "#{",
          "#",
          "/*",
          ":",
          "=",
          ",",
          ".",
          "*",
          "-",
          "1",
          "null",
          "do ",
          "end\n",
          "<<A",
          "\0",
          "é",
          "../",
          "[".repeat(3000),
          "{".repeat(3000),
          "(".repeat(3000));

  static Stream<SourceKind> fallbackSources() {
    return Stream.of(SourceKind.values()).filter(SourceKind::isFallback);
  }

  @ParameterizedTest
  @MethodSource("fallbackSources")
  void noReaderFailsOrHidesAnotherSource(SourceKind kind, @TempDir Path temporary)
      throws IOException {
    TestProject project = new TestProject(temporary).tasks("kept: echo");
    List<String> files = copyExample(kind, project);
    assertThat(project.load().tree().fallback().root().listedTasks())
        .extracting(Task::source)
        .contains(kind);
    Random random = new Random(kind.key().hashCode());
    for (String file : files) {
      String original = project.read(file);
      for (int i = 0; i < EDITS_PER_FILE; i++) {
        String text = damage(original, random);
        Project loaded = project.write(file, text).load().withFallbackSources();
        assertThat(loaded.problems())
            .as(text)
            .extracting(Problem::detail)
            .noneMatch(ProjectProblem.ReaderFailed.class::isInstance);
        assertThat(loaded.isBroken()).as(text).isFalse();
        assertThat(loaded.tree().findByName("kept")).isPresent();
      }
      project.write(file, original);
    }
  }

  private static List<String> copyExample(SourceKind kind, TestProject project) throws IOException {
    Path example = Path.of("../scripts-examples", kind.key());
    List<String> files;
    try (Stream<Path> walk = Files.walk(example)) {
      files =
          walk.filter(Files::isRegularFile)
              .map(file -> example.relativize(file).toString())
              // Leaves out what a run of the example has built.
              .filter(
                  name ->
                      !name.matches(
                          "(_?build|target|\\.(gradle|[tn]ox|venv|pixi)|__pycache__)/.*|greet"))
              .sorted()
              .toList();
    }
    for (String file : files) {
      project.write(file, Files.readString(example.resolve(file)));
    }
    return files;
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(damaged.length() + 1);
      int length = random.nextInt(8) == 0 ? damaged.length() : random.nextInt(12);
      damaged.replace(start, start + length, PIECES.get(random.nextInt(PIECES.size())));
    }
    return damaged.toString();
  }
}
