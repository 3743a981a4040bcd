package jog.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class LineInputTest {

  @Test
  void readsLinesAndLeavesTheRestOfTheStream() {
    ByteArrayInputStream stream =
        new ByteArrayInputStream("caf\351\r\n\nlast".getBytes(ISO_8859_1));
    LineInput input = new LineInput(stream);
    assertThat(input.readLine()).contains("caf\uDCE9");
    assertThat(input.readLine()).contains("");
    assertThat(stream.available()).isEqualTo("last".length());
    assertThat(input.readLine()).contains("last");
    assertThat(input.readLine()).isEmpty();
  }

  @Test
  void aClosedStreamHasNoLines() throws IOException {
    InputStream stream = InputStream.nullInputStream();
    stream.close();
    assertThat(new LineInput(stream).readLine()).isEmpty();
  }
}
