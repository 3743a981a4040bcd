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
import jog.core.env.DotenvParser;
import jog.core.env.VariableExpander;
import jog.core.host.TextDecoder;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.shell.Substitution;
import jog.core.shell.WordSplitter;
import jog.core.source.just.Justfile;
import jog.core.source.make.Makefile;
import jog.core.text.AnsiParser;
import jog.core.text.ControlCharacters;
import jog.core.text.RawBytes;
import jog.core.text.Style;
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
          .as(ControlCharacters.escape(text))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0"})
  void findings(String text) {
    assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8))).doesNotThrowAnyException();
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    List<Assignment> assignments = DotenvParser.parse(text, FILE, warning -> {});
    VariableExpander expansion = new VariableExpander(assignments, name -> null, name -> null);
    mayRefuse(() -> IntStream.range(0, assignments.size()).forEach(expansion::value));

    for (ShellLine.Part part : new ShellLine(text).parts()) {
      assertThat(text.startsWith(part.command() + part.redirections(), part.start())).isTrue();
      assertThat(part.text()).startsWith(ShellLine.firstWord(part.text()));
    }
    assertThat(Makefile.parse(text, FILE).rules())
        .noneMatch(rule -> rule.target().isEmpty() || rule.target().startsWith("-"));
    assertThat(Justfile.parse(text, FILE).recipes())
        .allMatch(recipe -> text.contains(recipe.name()));
    assertThat(
            AnsiParser.parse(RawBytes.decode(bytes), Style.PLAIN)
                .line()
                .plain()
                .codePoints()
                .noneMatch(ControlCharacters::needsEscape))
        .isTrue();

    List<Placeholders.Placeholder> slots =
        Placeholders.findInCommand(List.of(text), List.of("v"), List.of("v")).get(0);
    mayRefuse(
        () ->
            new PosixQuoting()
                .fill(text, slots, slot -> new Substitution.Words(List.of("a'b"), "a'b")));
    if (text.indexOf('\0') < 0 && !RawBytes.occurIn(text)) {
      assertThat(WordSplitter.split(PosixQuoting.joinWords(List.of(text, "x")), null))
          .containsExactly(text, "x");
    }
  }

  private static void mayRefuse(Runnable work) {
    try {
      work.run();
    } catch (RefusalException refusal) {
      assertThat(refusal.problems()).isNotEmpty();
    }
  }
}
