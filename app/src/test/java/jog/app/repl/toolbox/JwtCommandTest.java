package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import jog.core.testing.Refusals;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JwtCommandTest {
  private static final Clock CLOCK = Clock.fixed(Instant.ofEpochSecond(1000), ZoneOffset.UTC);

  private final TestProject project;
  private final TestConsole console = TestConsole.piped();
  private String input = "";

  JwtCommandTest(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private int jwt(String... arguments) {
    InputStream stream = new ByteArrayInputStream(input.getBytes(UTF_8));
    return JwtCommand.run(
        List.of(arguments),
        new ToolContext(project.host(), console.console(), stream, () -> false),
        CLOCK);
  }

  @Test
  void decodesArgumentsOrElseStandardInput() {
    input = " e30.e30.\ne30.e30.\n";
    jwt("decode", "--", "e30.eyJhIjoxfQ.");
    jwt("decode");
    assertThat(console.out())
        .isEqualTo(
            "Header: {}\nPayload: {\n    \"a\": 1\n}\n" + "Header: {}\nPayload: {}\n".repeat(2));
  }

  @ParameterizedTest
  @CsvSource({
    "NOW, 1000",
    "NOW+1H, 4600",
    "NOW+1D, 87400",
    "NOW+1W, 605800",
    "NOW+1M, 2593000",
    "NOW+1Y, 31537000"
  })
  void signsWithTimesFilledIn(String placeholder, long time) {
    jwt("sign", "key", "{\"t\": {{" + placeholder + "}}\n}");
    assertThat(console.out())
        .isEqualTo(Jwt.sign("{\"t\": " + time + "}", "key".getBytes(UTF_8)) + "\n");
  }

  @Test
  void signsStandardInputByDefault() {
    input = "{}\n";
    jwt("sign", "--base64", "a2V5");
    assertThat(console.out()).isEqualTo(Jwt.sign("{}", "key".getBytes(UTF_8)) + "\n");
  }

  @Test
  void verifiesWithASecretInEitherBase64Alphabet() {
    String standard = JwtTest.RFC_KEY.replace('-', '+').replace('_', '/');
    assertThat(jwt("verify", JwtTest.RFC_TOKEN, JwtTest.RFC_KEY, "--base64")).isZero();
    assertThat(jwt("--base64", "verify", JwtTest.RFC_TOKEN, standard)).isZero();
    assertThat(console.out()).isEqualTo("Valid JWT token\n".repeat(2));
  }

  @Test
  void anInvalidTokenFailsWithTheReason() {
    assertThat(jwt("verify", JwtTest.RFC_TOKEN, "wrong")).isEqualTo(1);
    assertThat(console.out()).isEmpty();
    assertThat(console.err()).isEqualTo("Invalid JWT token: the signature does not match\n");
  }

  @Test
  void aBinarySecretMustBeBase64() {
    assertThat(Refusals.detailOf(() -> jwt("sign", "--base64", "!", "{}")))
        .isEqualTo(new ToolboxProblem.SecretNotBase64());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--base64", "other", "sign", "sign a b c", "verify a"})
  void wrongArgumentsShowTheUsage(String arguments) {
    assertThat(Refusals.detailOf(() -> jwt(arguments.split(" "))))
        .isEqualTo(new ToolboxProblem.JwtUsage());
  }
}
