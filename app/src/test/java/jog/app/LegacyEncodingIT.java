package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyEncodingIT {
  private static final String WARNING =
      ": this line is not UTF-8, so the file is read as Windows-1252";
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource({"windows-1251,Привет", "GBK,你好世界", "Shift_JIS,こんにちは"})
  void anEnvFileWarnsOnEveryRunAndShowsNoValue(Charset charset, String word) {
    box.write(".env", ("A=1\r\nB=secret" + word + "\r\n").getBytes(charset))
        .tasks("a: {dotenv: true, command: echo $A}");
    CommandResult result = box.sh("touch -t 202001010000 .env jog.yml .; jog a; jog a");
    assertThat(result.lines()).containsExactly("1", "1");
    assertThat(result.err().lines())
        .filteredOn(line -> line.endsWith(".env:2" + WARNING))
        .hasSize(2);
    assertThat(result.err()).doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nextenv true", "with-env true", "envtree -- true", "run-if-env A --not x"})
  void soDoTheDialects(String commandLine) {
    box.write(".env", "A=да".getBytes(CYRILLIC));
    CommandResult result = box.sh("jog --as " + commandLine);
    assertThat(result.ok()).isEmpty();
    assertThat(result.err()).contains(".env:1" + WARNING);
  }

  @Test
  void aTaskFileWarnsWhereJogRunsItsText() {
    box.write("more.yml", "options:\n  b: echo да\n".getBytes(CYRILLIC))
        .tasks("a: {include: more.yml}")
        .write("Makefile", "# да\nm:\n\t@true\n".getBytes(CYRILLIC));
    assertThat(box.jog("a:b").err()).contains("more.yml:2" + WARNING);
    assertThat(box.jog("m").err()).doesNotContain("Makefile:1");
    CommandResult check = box.jog("--check");
    assertThat(check.ok() + check.err()).contains("Makefile:1" + WARNING);
  }

  @Test
  void aReplacementCharacterInUtf8IsNoGuess() {
    box.write(".env", "A=\uFFFD").tasks("a: {dotenv: true, command: echo $A}");
    assertThat(box.jog("a").err()).doesNotContain("warning");
  }
}
