package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import jog.core.workflow.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A file that only its own tool refuses blocks its own names, and no others. */
class BrokenToolFilesTest extends HandlerTestBase {

  static Stream<Arguments> files() {
    return Stream.of(
        arguments("justfile", "import 'gone'\nown:\n  echo\n", "does not exist"),
        arguments("Taskfile.yml", "tasks:\n  own: echo\n", "needs a `version`"),
        arguments("Makefile", "own:\n  echo\n", "missing separator"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void otherNamesStillRun(String name, String text, String error) {
    project.write(name, text).write("deno.json", "{\"tasks\": {\"other\": \"x\", \"own\": \"y\"}}");

    assertThat(app.run("-n other").out()).contains("deno task other");
    assertThat(app.run("-n oth*").out()).contains("deno task other");
    assertThat(app.run("--if-present absent").outcome()).isEqualTo(Outcome.SUCCESS);
    assertThat(app.run("--list").out()).startsWith("other").hasLineCount(1);
    for (String refused : List.of("-n own", "-n --if-present own", "-n absent")) {
      assertThat(app.run(refused).err()).as(refused).contains(error);
    }
  }

  @Test
  void aPatternThatWouldMatchOneOfItsNamesIsRefused() {
    project.write("Taskfile.yml", "tasks: {own: echo}\n").write("Makefile", "other:\n");
    assertThat(app.run("-n o*").err()).contains("needs a `version`");
  }

  @Test
  void aNameAfterASyntaxErrorIsRefused() {
    project.write("justfile", "a:\nb := 'open\nown:\n").write("Makefile", "own:\nother:\n");
    assertThat(app.run("-n own").err()).contains("never closed");
    assertThat(app.run("-n other").out()).contains("make other");
  }
}
