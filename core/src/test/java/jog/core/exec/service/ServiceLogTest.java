package jog.core.exec.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import jog.core.exec.process.ProcessListener.Channel;
import jog.core.problem.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceLogTest {
  private static final Location LOCATION = Location.of(Path.of("jog.yml"));

  private static boolean append(ServiceLog log, Channel channel, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return log.append(channel, bytes, bytes.length);
  }

  @Test
  void aMatchIgnoresColoursWhereverTheReadsEnd() {
    byte[] bytes = "x\n\033[1;32mprêt\033[0m \033]0;title\007sur 80".getBytes(UTF_8);
    for (int cut = 0; cut < bytes.length; cut++) {
      ServiceLog log = new ServiceLog("prêt sur 80", LOCATION);
      assertThat(log.append(Channel.STDOUT, bytes, cut)).isFalse();
      assertThat(append(log, Channel.STDERR, "noise")).isFalse();
      byte[] rest = Arrays.copyOfRange(bytes, cut, bytes.length);
      assertThat(log.append(Channel.STDOUT, rest, rest.length)).as("cut at " + cut).isTrue();
      assertThat(log.append(Channel.STDOUT, bytes, bytes.length)).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "[ready], [ready] now, true",
    "[ready], not yet, false",
    "a.c, abc, false",
    "/port \\d+$/, on port 80, true",
    "/^up/, not up, false"
  })
  void aTextIsLiteralUnlessItStandsBetweenSlashes(String pattern, String line, boolean matches) {
    assertThat(append(new ServiceLog(pattern, LOCATION), Channel.STDOUT, line + "\r\n"))
        .isEqualTo(matches);
  }

  @Test
  void aMatchSpansNoLinesAndSeesOneThatIsOverwritten() {
    assertThat(append(new ServiceLog("ab", LOCATION), Channel.STDOUT, "a\nb")).isFalse();
    assertThat(append(new ServiceLog("ready", LOCATION), Channel.STDOUT, "ready\rnext")).isTrue();
  }

  @Test
  void onlyTheEndOfAFloodIsKept() {
    ServiceLog log = new ServiceLog();
    append(log, Channel.STDOUT, "first\n" + "x".repeat(100_000) + "\n\nlast\r\n");
    assertThat(log.lastLines(5))
        .hasSize(2)
        .endsWith("last")
        .allMatch(line -> line.length() < 20_000);
  }
}
