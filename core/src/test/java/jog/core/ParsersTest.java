package jog.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.env.Assignment;
import jog.core.env.EnvGrammar;
import jog.core.env.Expansion;
import jog.core.host.Decoding;
import jog.core.problem.Refusal;
import jog.core.session.Parts;
import jog.core.shell.Filling;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shlex;
import jog.core.source.tools.Justfile;
import jog.core.source.tools.Makefile;
import jog.core.text.Ansi;
import jog.core.text.RawBytes;
import jog.core.text.Style;
import jog.core.text.Visible;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What must hold for jog's own parsers on any text. Jazzer looks for more cases through {@link
 * #fuzzerTestOneInput}.
 */
public class ParsersTest {
  private static final Path FILE = Path.of("file");
  private static final List<String> PIECES =
      List.of(
          "a",
          "B",
          "v",
          "{{v}}",
          "=",
          ":",
          ":=",
          " ",
          "\t",
          "\n",
          "\r",
          "'",
          "'''",
          "\"",
          "`",
          "\\",
          "$",
          "${",
          "$(",
          "$((",
          ")",
          "(",
          "}",
          "{",
          "[",
          "]",
          "#",
          ";",
          "&&",
          "||",
          "|",
          "&",
          "<<",
          ">",
          "2",
          ":-",
          "for ",
          "done",
          "case ",
          "export ",
          "define ",
          "endef",
          "include ",
          "alias ",
          "mod ",
          "@",
          "%",
          "\033",
          "\033[",
          "38;",
          "m",
          "\007",
          "\b",
          "é",
          "🚀",
          "\0");

  @Test
  void randomText() {
    Random random = new Random(10);
    for (int round = 0; round < 20_000; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8)))
          .as(Visible.of(text))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0"})
  void findings(String text) {
    assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8))).doesNotThrowAnyException();
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = Decoding.text(bytes);
    List<Assignment> assignments = EnvGrammar.parse(text, FILE, warning -> {});
    Expansion expansion = new Expansion(assignments, name -> null, name -> null);
    mayRefuse(() -> IntStream.range(0, assignments.size()).forEach(expansion::value));

    for (Parts.Part part : new Parts(text).all()) {
      assertThat(text.startsWith(part.command() + part.rest(), part.start())).isTrue();
      assertThat(part.text()).startsWith(Parts.firstWord(part.text()));
    }
    assertThat(Makefile.parse(text, FILE).rules())
        .noneMatch(rule -> rule.target().isEmpty() || rule.target().startsWith("-"));
    assertThat(Justfile.parse(text, FILE).recipes())
        .allMatch(recipe -> text.contains(recipe.name()));
    assertThat(
            Ansi.parse(RawBytes.decode(bytes), Style.PLAIN)
                .line()
                .plain()
                .codePoints()
                .noneMatch(Visible::isHidden))
        .isTrue();

    List<Placeholders.Slot> slots =
        Placeholders.inCommand(List.of(text), List.of("v"), List.of("v")).get(0);
    mayRefuse(
        () ->
            new PosixQuoting().fill(text, slots, slot -> new Filling.Words(List.of("a'b"), "a'b")));
    if (text.indexOf('\0') < 0 && !RawBytes.within(text)) {
      assertThat(Shlex.split(PosixQuoting.words(List.of(text, "x")), null))
          .containsExactly(text, "x");
    }
  }

  private static void mayRefuse(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      assertThat(refusal.problems()).isNotEmpty();
    }
  }
}
