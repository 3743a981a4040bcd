package jog.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonWriterTest {

  @Test
  void writesJavaValues() {
    assertThat(
            JsonWriter.compact(Arrays.asList(null, 1, true, "a\"\n", Duration.ZERO, Map.of(1, 2))))
        .isEqualTo("[null,1,true,\"a\\\"\\n\",\"PT0S\",{\"1\":2}]");
  }

  @Test
  void indentsAsJavaScriptDoes() {
    assertThat(JsonWriter.pretty(Map.of("a", List.of(1, List.of(), Map.of()))))
        .isEqualTo("{\n  \"a\": [\n    1,\n    [],\n    {}\n  ]\n}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          a.b | new | {"a":{"b":"new","c":2},"z":1.50}
          a.b |     | {"a":{"c":2},"z":1.50}
          n.m | new | {"a":{"b":1,"c":2},"z":1.50,"n":{"m":"new"}}
          """)
  void changesOneValueAndLeavesTheRest(String path, String value, String expected) {
    Node json = Documents.parse("{\"a\":{\"b\":1,\"c\":2},\"z\":1.50}", Path.of("a.json"));
    assertThat(JsonWriter.compact(JsonWriter.withValue(json, List.of(path.split("\\.")), value)))
        .isEqualTo(expected);
  }
}
