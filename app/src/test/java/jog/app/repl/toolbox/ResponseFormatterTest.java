package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jog.app.repl.toolbox.ResponseFormatter.BodyFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseFormatterTest {
  private static String format(ResponseFormatter formatter, String contentType, String body) {
    return new String(formatter.body(body.getBytes(UTF_8), contentType), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, application/problem+json, [1], [⏎  1⏎]⏎",
    "AUTO, text/plain, [1], [1]",
    "AUTO, application/json, [1, [1",
    "AUTO, application/json, '', ''",
    "JSON, text/plain, [1], [⏎  1⏎]⏎",
    "RAW, application/json, [1], [1]",
    "BASE64, '', hi, aGk=⏎",
    "HEX, '', hi, 6869⏎"
  })
  void formatsTheBody(BodyFormat format, String contentType, String body, String expected) {
    assertThat(format(new ResponseFormatter(format, false), contentType, body))
        .isEqualTo(expected.replace('⏎', '\n'));
  }

  @Test
  void sortsKeysAtEveryDepthOnlyOnRequest() {
    String json = "{\"b\":[{\"d\":1,\"c\":2}],\"a\":3}";
    assertThat(format(new ResponseFormatter(BodyFormat.JSON, false), "", json))
        .isEqualToIgnoringWhitespace(json);
    assertThat(format(new ResponseFormatter(BodyFormat.JSON, true), "", json))
        .isEqualToIgnoringWhitespace("{\"a\":3,\"b\":[{\"c\":2,\"d\":1}]}");
  }
}
