package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Encodings, line endings, common mistakes in files, and files over jog's limits. */
class FileContentIT {
  private static final Map<String, String> FILES =
      Map.of(
          "jog.yml",
          "# Café\n---\nt:\n  options:\n\n    é: echo $V  \n",
          "jog.local.json",
          "{\"options\": { // é\n\"j\": \"x\",}}\n",
          "package.json",
          "{\"scripts\":\n{\"n\": \"echo é\"}}\n",
          "Makefile",
          "m: ## é\n\tx\n",
          "justfile",
          "# é\nu a:\n  x\n",
          "Taskfile.yml",
          "version: 3\ntasks:\n  k: {desc: é}\n",
          "package-scripts.yml",
          "scripts:\n  p: é\n",
          "xfile",
          "!echo é\n",
          ".env",
          "A=1\nV=\"é\"\n",
          ".npmrc",
          "a=1\nnode-options=é\n");

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void everyEncodingAndLineEndingGivesTheSameResult() {
    Function<String, byte[]> windows1252 = text -> text.getBytes(Charset.forName("windows-1252"));
    List<Function<String, byte[]>> encoders =
        List.of(
            text -> text.getBytes(UTF_8),
            text -> ("\uFEFF" + text).getBytes(UTF_8),
            text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
            text -> text.getBytes(StandardCharsets.UTF_16),
            windows1252,
            text -> text.replace('\n', '\r').getBytes(UTF_8),
            text -> text.strip().getBytes(UTF_8));
    Set<CommandResult> results = new HashSet<>();
    for (Function<String, byte[]> encoder : encoders) {
      FILES.forEach((name, text) -> box.write("日本 🚀/" + name, encoder.apply(text)));
      CommandResult result = box.in("日本 🚀").sh("jog -n; jog --dotenv é");
      results.add(encoder == windows1252 ? withoutEncodingWarnings(result) : result);
    }
    assertThat(results)
        .singleElement()
        .satisfies(
            result ->
                assertThat(result.ok())
                    .contains(
                        "NODE_OPTIONS=é",
                        "just u",
                        "make m",
                        "task k",
                        "jog.local.json:2",
                        "package-scripts.yml:2",
                        "xfile")
                    .endsWith("\né\n"));
  }

  private static CommandResult withoutEncodingWarnings(CommandResult result) {
    String warning = "(?m)^.*warning: .* is read as Windows-1252\n(  Save it as UTF-8.*\n)?";
    assertThat(result.err()).containsPattern(warning);
    return new CommandResult(
        result.status(),
        result.out().replaceAll(warning, ""),
        result.err().replaceAll(warning, ""));
  }

  @Test
  void acceptsHundredsOfYamlAliases() {
    assertThat(
            box.tasks(
                    "a: &a {command: x}\n"
                        + IntStream.range(0, 900)
                            .mapToObj(i -> "t" + i + ": *a\n")
                            .collect(Collectors.joining()))
                .jog("-l")
                .lines())
        .hasSize(901);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      jog.yml      | t:\\n\\toptions: {}                                    | :2 | tab
      jog.yml      | options:\\n  a: echo b: c                              | :2 | unquoted `: `
      jog.yml      | options:\\n  a: “echo b: c”                            | :2 | curly quote
      jog.yml      | options:\\n  a: echo “b”                               | :2 | curly quote
      package.json | {\\n“scripts”: {}}                                     | :2 | curly quote
      Makefile     | a:\\n<<<<<<< HEAD\\nb:\\n=======\\nc:\\n>>>>>>> other  | :2 | merge conflict
      jog.yml      | options:\\n  a: x\\n  a: y                             | :3 | twice
      cbf.yml      | t:\\n  a: x                                            | :2 | cbf.simple.yml
      jog.yml      | ~~                                                     | :1 | empty
      jog.yml      | ```yaml\\noptions: {a: x}\\n```                        | :1 | Markdown fence
      """)
  void aCommonMistakeIsReportedWithItsLine(String name, String text, String line, String cause) {
    assertThat(box.write(name, text.replace("\\n", "\n").replace("\\t", "\t")).jog("-l").err())
        .contains(name + line, cause);
  }

  @Test
  void reportsAFolderOrABrokenLinkInPlaceOfAFile() {
    assertThat(box.sh("mkdir jog.yml; ln -s gone package.json; jog -l").refused())
        .contains("jog.yml: this is a folder", "package.json: this link points to nothing");
  }

  static Stream<Arguments> refusesAFileOverALimit() {
    BiFunction<Integer, IntFunction<String>, String> many =
        (count, each) -> IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    return Stream.of(
        Arguments.of("recipes", "justfile", many.apply(900_000, i -> "t" + i + ":\n")),
        Arguments.of("targets", "GNUmakefile", many.apply(900_000, i -> "t" + i + ":\n")),
        Arguments.of("lines", ".env", "a\n".repeat(7_000_000)),
        Arguments.of("variables", ".env", "a=1\n".repeat(900_000)),
        Arguments.of("larger than", "package.json", " ".repeat(17 << 20)),
        Arguments.of("levels deep", "jog.yml", "[".repeat(50_000)),
        Arguments.of("levels deep", "package.json", "[".repeat(50_000)),
        Arguments.of(
            "tasks",
            "package.json",
            "{\"scripts\": {"
                + many.apply(200_001, i -> "\"t" + i + "\": \"x\",")
                + "\"a\": \"x\"}}"),
        Arguments.of("lines", "jog.yml", "\n".repeat(500_001)),
        Arguments.of(
            "keys in one map",
            "jog.yml",
            "options:\n" + many.apply(200_001, i -> "  t" + i + ": x\n")),
        Arguments.of("longer than", "jog.yml", "options: {a: " + "x".repeat(8 << 20) + "}"),
        Arguments.of(
            "aliases expanded",
            "jog.yml",
            "x-0: &0 [a, a]\n"
                + many.apply(
                    40, i -> "x-" + (i + 1) + ": &" + (i + 1) + " [*" + i + ", *" + i + "]\n")),
        Arguments.of(
            "deep",
            "jog.yml",
            "options:\n  a: {needs: t0}\n  t900: x\n"
                + many.apply(900, i -> "  t" + i + ": {needs: t" + (i + 1) + "}\n")),
        Arguments.of(
            "plan has more",
            "jog.yml",
            "options:\n  a: {needs: t0}\n  t40: x\n"
                + many.apply(
                    40, i -> "  t" + i + ": {series: [t" + (i + 1) + ", t" + (i + 1) + "]}\n")),
        Arguments.of(
            "takes too long",
            "jog.yml",
            "options: {a: {command: x, variables: {v: {pattern: '(.*a){40}b', default: "
                + "a".repeat(60)
                + "}}}}"),
        Arguments.of(
            "expand to more",
            ".env",
            "V0=xxxxxxxx\n" + many.apply(40, i -> "V" + (i + 1) + "=$V" + i + "$V" + i + "\n")));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource
  void refusesAFileOverALimit(String cause, String name, String text) {
    assertThat(
            box.tasks("b: x")
                .write(name, text)
                .write("Makefile", "a:")
                .env("JOG_JAVA_OPTS", "-Xshare:auto -Xmx256m")
                .jog("--dotenv", "a")
                .refused())
        .contains(cause);
  }

  @Test
  void includesHaveALimitToo() {
    IntStream.range(0, 30)
        .forEach(i -> box.write(i + ".yml", "options: {a: {include: " + (i + 1) + ".yml}}"));
    assertThat(box.jog("-f", "0.yml", "-l").refused()).contains("files deep");
  }
}
