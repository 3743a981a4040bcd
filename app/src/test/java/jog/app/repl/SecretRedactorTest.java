package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretRedactorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          set token abc; build             | set token MASK
          write --global 'token' abc       | write --global 'token' MASK
          set config token abc             | set config token MASK
          token=abc login                  | token=MASK
          jog --set token=abc login        | jog --set token=MASK
          :jwt sign abc {}                 | :jwt sign MASK
          :jwt --base64 verify t abc       | :jwt --base64 verify MASK
          :http URL --token abc            | :http URL --token MASK
          :http URL -H 'authorization: x'  | :http URL -H 'authorization:MASK
          :http -H X-Auth-Token:abc URL    | :http -H X-Auth-Token:MASK
          my-token=abc login               | my-token=abc login
          set tokens abc                   | set tokens abc
          :jwt decode abc                  | :jwt decode abc
          """)
  void masksFromTheFirstSecretOn(String line, String saved) {
    assertThat(SecretRedactor.redact(line, Set.of("token")))
        .isEqualTo(saved.replace("MASK", EnvVar.MASK));
  }

  @Test
  void masksLaterLinesToo() {
    assertThat(SecretRedactor.redact("token='a\nb'", Set.of("token")))
        .isEqualTo("token=" + EnvVar.MASK);
  }
}
