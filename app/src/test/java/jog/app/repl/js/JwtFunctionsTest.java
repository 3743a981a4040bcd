package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JwtFunctionsTest {
  private static final String TOKEN = "SignJWTToken('k', '{\"a\":1}')";

  private final FakeScriptSession session;

  JwtFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @Test
  void validationThrowsOnlyForAnInvalidToken() {
    assertThat(session.evaluate("ValidateJWTToken(" + TOKEN + ", 'k')")).isEqualTo("undefined");
    assertThat(session.evaluate("ValidateJWTToken(" + TOKEN + ", 'other')"))
        .isEqualTo("ValidateJWTToken: the signature does not match");
  }

  @Test
  void theModeSelectsHowATokenIsUnpacked() {
    assertThat(session.evaluate("UnpackJWTToken(" + TOKEN + ")"))
        .endsWith("Payload: {\n    \"a\": 1\n}");
    assertThat(session.evaluate("UnpackJWTToken(" + TOKEN + ", 2)"))
        .isEqualTo("Header: {\"alg\":\"HS256\",\"typ\":\"JWT\"}\nPayload: {\"a\":1}");
    assertThat(session.evaluate("UnpackJWTToken(" + TOKEN + ", 4)")).isEqualTo("{\"a\":1}");
  }
}
