package jog.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import jog.core.env.Assignment;
import jog.core.env.DotenvParser;
import jog.core.env.VariableExpander;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.host.TextDecoder;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.shell.ShellProblem;
import jog.core.shell.ShellToken;
import jog.core.shell.ShellTokenizer;
import jog.core.shell.SimpleCommand;
import jog.core.shell.Substitution;
import jog.core.shell.WordSegment;
import jog.core.shell.WordSplitter;
import jog.core.source.just.Justfile;
import jog.core.source.make.MakeReader;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.text.AnsiParser;
import jog.core.text.ControlCharacters;
import jog.core.text.RawBytes;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
          "ifdef ",
          "endif",
          "$(eval ",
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
          "*",
          "?",
          "~",
          "<",
          ",",
          "-",
          "\0");

  private static final String PRINT_WORDS = "printf '%s\\0'";

  /** Calls {@code injected} if a shell reads any of it as code, whatever quotes are around it. */
  private static final String HOSTILE =
      "\ninjected #';injected;'\";injected;\" $(injected) `;injected;` `injected`\ninjected\n";

  /** With fewer references, variables cannot expand past the limits. */
  private static final int MIN_REFERENCES_TO_REFUSE = 20;

  @TempDir Path folder;

  @Test
  void invariantsHoldForRandomText() {
    for (String text : randomTexts(10, 5_000)) {
      assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8)))
          .as(() -> ControlCharacters.escape(text))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0"})
  void invariantsHoldForFuzzerFindings(String text) {
    assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void quotedTextReachesARealShellUnchanged(String shell) throws Exception {
    String template = PRINT_WORDS + " {{v}} '{{v}}' \"{{v}}\" \"$empty{{v}}\" $empty{{v}}";
    List<String> texts = new ArrayList<>(PIECES);
    texts.addAll(List.of("$HOME", "a;b", "[s]cript", "{a,b}", "a=~"));
    texts.addAll(randomTexts(11, 500));
    texts.removeIf(text -> text.contains("\0"));
    StringBuilder script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String text : texts) {
      script.append(new PosixQuoting().appendArguments(fill(template, text), List.of(text)));
      script.append('\n');
      expected.addAll(Collections.nCopies(6, text));
    }
    assertThat(printedWords(shell, script)).isEqualTo(expected);
  }

  @Test
  void literalWordsAreThoseOfARealShell() throws Exception {
    StringBuilder script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String text : randomTexts(12, 10_000)) {
      Optional<List<String>> words = SimpleCommand.literalWords(text);
      if (words.isPresent() && !text.contains("\0")) {
        script.append(PRINT_WORDS + " next ").append(text).append('\n');
        expected.add("next");
        expected.addAll(words.get());
        assertThat(WordSplitter.split(text, null)).isEqualTo(words.get());
      }
    }
    assertThat(expected).hasSizeGreaterThan(1_000);
    assertThat(printedWords("sh", script)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void aRealShellNeverRunsAValueInARandomCommand(String shell) throws Exception {
    StringBuilder script = new StringBuilder();
    script.append("injected() { " + PRINT_WORDS + " \"$command\" >&9; }\n");
    // The control shows that the test would notice an injection.
    script.append("exec 9>&1 >/dev/null 2>&1; command=control; injected\n");
    List<String> accepted = new ArrayList<>();
    for (String text : randomTexts(13, 400)) {
      String command = ": " + text.replace("\0", "") + "{{v}}" + closersFor(text);
      try {
        String filled = fill(command, HOSTILE);
        accepted.add(command);
        script.append("command=" + PosixQuoting.quote(command) + "\n");
        script.append("(eval " + PosixQuoting.quote(filled) + ")\n");
      } catch (RefusalException refusal) {
        assertUnquotable(refusal);
      }
    }
    assertThat(accepted).hasSizeGreaterThan(100);
    assertThat(printedWords(shell, script)).containsExactly("control");
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    checkDotenv(text);
    checkMakefile(text);
    checkJustfile(text);
    checkAnsi(RawBytes.decode(bytes));
    checkTokens(text, ShellTokenizer.tokenize(text).tokens(), 0, text.length());
    checkShellLine(text);
    checkPlaceholders(text);
    checkQuoting(text);
  }

  private static void checkDotenv(String text) {
    List<Assignment> assignments =
        DotenvParser.parse("FIRST=1\nSECOND=${FIRST}2\n" + text, FILE, warning -> {});
    assertThat(assignments.stream().map(Assignment::name)).startsWith("FIRST", "SECOND");
    VariableExpander expander = new VariableExpander(assignments, name -> null, name -> null);
    if (!text.contains("FIRST")) {
      assertThat(expander.value(1)).isEqualTo("12");
    }
    try {
      for (int i = 0; i < assignments.size(); i++) {
        Assignment assignment = assignments.get(i);
        String value = expander.value(i);
        if (assignment.literal() || !assignment.text().contains("$")) {
          assertThat(value).isEqualTo(assignment.text());
        }
      }
    } catch (RefusalException refusal) {
      assertThat(text.chars().filter(c -> c == '$').count())
          .as(refusal.getMessage())
          .isGreaterThanOrEqualTo(MIN_REFERENCES_TO_REFUSE);
    }
  }

  private static void checkMakefile(String text) {
    Path folder = Path.of("no such folder").toAbsolutePath();
    Host host = new Host(folder, Map.of(), Os.LINUX, Installation.LIBRARY);
    TaskFile file =
        new MakeReader().read(host, folder.resolve(FILE), "first:\n" + text, /* forCheck= */ true);
    assertThat(file.tasks().stream().map(Task::name))
        .startsWith("first")
        .noneMatch(target -> target.isEmpty() || target.startsWith("-") || target.contains("="));
    file.unlisted().find(text).ifPresent(found -> assertThat(found.task().name()).isEqualTo(text));
  }

  private static void checkJustfile(String text) {
    String justfile = "first:\n" + text;
    Justfile parsed = Justfile.parse(justfile, FILE);
    assertThat(parsed.recipeNames())
        .startsWith("first")
        .allMatch(name -> !name.isEmpty() && justfile.contains(name));
    assertThat(parsed.problems())
        .allMatch(problem -> problem.location().line() <= justfile.split("\n", -1).length)
        .allMatch(problem -> !problem.cause().isEmpty() && !problem.fix().isEmpty());
  }

  private static void checkAnsi(String text) {
    String shown = AnsiParser.parse(text, Style.PLAIN).line().plain();
    assertThat(shown.codePoints().noneMatch(ControlCharacters::needsEscape)).isTrue();
    if (text.codePoints().noneMatch(ControlCharacters::needsEscape)) {
      assertThat(shown).isEqualTo(text);
    }
  }

  /** Tokens are in order, cover all but blanks, and are left open only at the end of the text. */
  private static void checkTokens(String text, List<ShellToken> tokens, int from, int to) {
    int position = from;
    for (ShellToken token : tokens) {
      assertThat(text.substring(position, token.start())).matches("[ \t]*");
      assertThat(token.end() > token.start() || token instanceof ShellToken.HereDocument).isTrue();
      assertThat(token.isTerminated() || token.end() == text.length()).isTrue();
      if (token instanceof ShellToken.Word word) {
        checkSegments(text, word.segments(), word.start(), word.end());
      } else if (token instanceof ShellToken.Group group && group.isTerminated()) {
        checkTokens(text, group.tokens(), group.start() + 1, group.end() - 1);
      }
      position = token.end();
    }
    assertThat(text.substring(position, to)).matches("[ \t]*");
  }

  /** Segments cover their range with no gaps. */
  private static void checkSegments(String text, List<WordSegment> segments, int from, int to) {
    int position = from;
    for (WordSegment segment : segments) {
      assertThat(segment.start()).isEqualTo(position).isLessThan(segment.end());
      position = segment.end();
      if (!segment.isTerminated()) {
        assertThat(position).isEqualTo(text.length());
      } else if (segment.kind() == WordSegment.Kind.DOUBLE_QUOTED) {
        checkSegments(text, segment.segments(), segment.start() + 1, position - 1);
      } else if (segment.kind() == WordSegment.Kind.COMMAND_SUBSTITUTION) {
        checkTokens(text, segment.tokens(), segment.start() + 2, position - 1);
      }
    }
    assertThat(position).isEqualTo(to);
  }

  private static void checkShellLine(String text) {
    int position = 0;
    for (ShellLine.Part part : new ShellLine(text).parts()) {
      assertSkipsNoCommand(text.substring(position, part.start()));
      assertThat(text.startsWith(part.command() + part.redirections(), part.start())).isTrue();
      position = part.start() + part.text().length();
    }
    assertSkipsNoCommand(text.substring(position));
    assertThat(ShellLine.wordsOfLastCommand(text)).allMatch(text::contains);
  }

  private static void assertSkipsNoCommand(String gap) {
    assertThat(gap.replaceAll("#[^\n]*|&&|\\|\\||;", "").strip()).isEmpty();
  }

  private static void checkPlaceholders(String text) {
    // A value that needs no quoting is accepted anywhere.
    fill(text, "plain");
    try {
      String filled = fill(text, "a'\"$b");
      assertThat(filled.contains("a'\"$b") && !text.contains("a'\"$b"))
          .as("a value went in unescaped")
          .isFalse();
    } catch (RefusalException refusal) {
      assertUnquotable(refusal);
      assertThat(text).as("there is syntax to refuse").containsPattern("[$`\\\\(\\[<>]");
    }
  }

  /** Checks the quoted form against the rules of POSIX, without jog's own tokenizer. */
  private static void checkQuoting(String text) {
    String word = PosixQuoting.quoteIfNeeded(text);
    if (word.equals(text)) {
      assertThat(word).matches("[A-Za-z0-9._/:@+-]+|-[A-Za-z0-9._/:@+=-]*");
    } else if (!RawBytes.containsRaw(text)) {
      assertThat(word).isEqualTo("'" + String.join("'\\''", text.split("'", -1)) + "'");
    }
  }

  private static void assertUnquotable(RefusalException refusal) {
    assertThat(refusal.problems())
        .singleElement()
        .extracting(Problem::detail)
        .isInstanceOf(ShellProblem.UnquotableValue.class);
  }

  private static String fill(String command, String value) {
    List<Placeholders.Placeholder> placeholders =
        Placeholders.findInCommand(List.of(command), List.of("v"), List.of("v")).get(0);
    return new PosixQuoting()
        .fill(command, placeholders, placeholder -> new Substitution.Words(List.of(value), value));
  }

  /** Guesses at what closes a text's quotes, so that more commands get past the shell's parser. */
  private static String closersFor(String text) {
    StringBuilder closers = new StringBuilder();
    for (char quote : "'\"`".toCharArray()) {
      if (text.chars().filter(c -> c == quote).count() % 2 == 1) {
        closers.append(quote);
      }
    }
    return closers.toString();
  }

  private static List<String> randomTexts(long seed, int count) {
    Random random = new Random(seed);
    List<String> texts = new ArrayList<>();
    while (texts.size() < count) {
      texts.add(
          random
              .ints(random.nextInt(12), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining()));
    }
    return texts;
  }

  /** Runs a script that can find no programs, and splits its output at NUL characters. */
  private List<String> printedWords(String shell, CharSequence script) throws Exception {
    Path file = Files.writeString(folder.resolve("script"), "PATH=$HOME\n" + script);
    ProcessBuilder builder =
        new ProcessBuilder(shell, file.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("HOME", folder.toString());
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    List<String> words = List.of(output.split("\0", -1));
    assertThat(words).last().isEqualTo("");
    return words.subList(0, words.size() - 1);
  }
}
