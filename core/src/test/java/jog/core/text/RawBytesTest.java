package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RawBytesTest {

  @Test
  void anyBytesSurviveARoundTrip() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      assertThat(RawBytes.encode(RawBytes.decode(bytes))).isEqualTo(bytes);
    }
  }

  @Test
  void onlyInvalidBytesAreRaw() {
    assertThat(RawBytes.decode(HexFormat.of().parseHex("c3a9e9"))).isEqualTo("é\uDCE9");
    assertThat(RawBytes.containsRaw("é\uDCE9")).isTrue();
    // The second half of this emoji's surrogate pair lies in the range of raw bytes.
    assertThat(RawBytes.containsRaw("💩")).isFalse();
  }
}
