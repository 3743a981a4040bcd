package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import jog.core.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JwtTest {
  /** The example of RFC 7515, appendix A.1, which expires at {@link #RFC_EXPIRY}. */
  static final String RFC_TOKEN =
      "eyJ0eXAiOiJKV1QiLA0KICJhbGciOiJIUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFtcGxlLmNvbS9pc19yb290Ijp0cnVlfQ.dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";

  static final String RFC_KEY =
      "AyM1SysPpbyDfgZld3umj1qzKObwVMkoqQ-EstJQLr_T-1qS0gZH75aKtMN3Yj0iPS4hcgUuTwjAzZr1Z9CAow";
  private static final Instant RFC_EXPIRY = Instant.ofEpochSecond(1300819380);

  private static Optional<ToolboxProblem> verify(String token) {
    return Jwt.verify(token, "key".getBytes(UTF_8), Instant.ofEpochSecond(100));
  }

  private static String sign(String payload) {
    return Jwt.sign(payload, "key".getBytes(UTF_8));
  }

  @Test
  void signsAsNrunDoes() {
    String payload =
        "{\"name\":\"Nisse Hult\",\"username\":\"nisse\",\"email\":\"nisse@example.com\"}";
    assertThat(Jwt.sign(payload, "mysecret".getBytes(UTF_8)))
        .isEqualTo(
            "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJuYW1lIjoiTmlzc2UgSHVsdCIsInVzZXJuYW1lIjoibmlzc2UiLCJlbWFpbCI6Im5pc3NlQGV4YW1wbGUuY29tIn0.VA16nPv9fdcVArzz2xEHAsyHVbPwSIVqE7f9iSJ119A");
  }

  @Test
  void theRfcExampleIsValidUntilItExpires() {
    byte[] key = Base64.getUrlDecoder().decode(RFC_KEY);
    assertThat(Jwt.verify(RFC_TOKEN + "\n", key, RFC_EXPIRY.minusSeconds(1))).isEmpty();
    assertThat(Jwt.verify(RFC_TOKEN, key, RFC_EXPIRY)).contains(new ToolboxProblem.TokenExpired());
  }

  @Test
  void anotherKeyDoesNotMatch() {
    assertThat(verify(RFC_TOKEN)).contains(new ToolboxProblem.SignatureMismatch());
  }

  @Test
  void aTokenIsValidFromItsNotBeforeTime() {
    assertThat(verify(sign("{\"nbf\":100}"))).isEmpty();
    assertThat(verify(sign("{\"exp\":200,\"nbf\":101}")))
        .contains(new ToolboxProblem.TokenNotYetValid());
  }

  @ParameterizedTest
  @CsvSource({"exp, '\"200\"'", "exp, true", "exp, null", "nbf, []"})
  void aTimeMustBeANumber(String claim, String value) {
    assertThat(verify(sign("{\"" + claim + "\":" + value + "}")))
        .contains(new ToolboxProblem.ClaimNotANumber(claim));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"alg\":\"none\"}", "{}", "{\"alg\":\"HS256\",\"crit\":[\"x\"]}"})
  void onlyPlainHs256IsAccepted(String header) {
    assertThat(verify(Base64.getUrlEncoder().encodeToString(header.getBytes(UTF_8)) + ".e30."))
        .contains(new ToolboxProblem.UnsupportedAlgorithm());
  }

  @Test
  void malformedTokensAreRefused() {
    assertThat(Refusals.detailOf(() -> Jwt.decode("e30.e30")))
        .isEqualTo(new ToolboxProblem.WrongPartCount(2));
    assertThat(Refusals.detailOf(() -> Jwt.decode("!.e30.")))
        .isEqualTo(new ToolboxProblem.TokenNotBase64());
    assertThat(Refusals.detailOf(() -> Jwt.decode("W10.e30.")))
        .isEqualTo(new ToolboxProblem.PartNotAnObject(Jwt.Part.HEADER));
  }

  @Test
  void signingNeedsAnObjectAndASecret() {
    assertThat(Refusals.detailOf(() -> sign("hunter2")))
        .isEqualTo(new ToolboxProblem.PartNotAnObject(Jwt.Part.PAYLOAD));
    assertThat(Refusals.detailOf(() -> Jwt.sign("{}", new byte[0])))
        .isEqualTo(new ToolboxProblem.EmptySecret());
  }
}
