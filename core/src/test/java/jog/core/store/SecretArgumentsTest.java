package jog.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "t,--token,abc,more; t,--token,••••••",
        "t,--API-Key=abc; t,--API-Key=••••••",
        "DB_PASSWORD=abc,t; DB_PASSWORD=••••••",
        "--set,my_secret=abc,t; --set,my_secret=••••••",
        "t,-H,Authorization: Basic abc; t,-H,Authorization: ••••••",
        "t,https://me:abc@host/x; t,https://me:••••••",
        "-s,deploy --password abc,test; -s,deploy --password ••••••"
      })
  void masksAllFromTheFirstSecretAndAShellSeesItToo(String words, String expected)
      throws Exception {
    assertThat(SecretArguments.mask(List.of(words.split(",")), List.of()))
        .containsExactly(expected.split(","));
    String test = "case $1 in " + SecretArguments.shellPattern() + ") exit 7 ;; esac";
    assertThat(new ProcessBuilder("sh", "-c", test, "sh", words).start().waitFor()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "refresh-token,now",
        "secret:rotate,a",
        "t,--password-file,f",
        "t,--tokenizer=bpe",
        "t,https://host:80/@me",
        "t,git@host:a"
      })
  void leavesOtherWordsAlone(String words) {
    assertThat(SecretArguments.mask(List.of(words.split(",")), List.of()))
        .containsExactly(words.split(","));
  }
}
