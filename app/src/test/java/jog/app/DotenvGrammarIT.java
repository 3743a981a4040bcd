package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.env.DotenvParser;
import jog.core.host.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Compares jog's .env parser with the dotenv package. */
class DotenvGrammarIT {
  private static final List<String> EDGE_CASES =
      List.of(
          "A = b c ",
          "A=",
          "A=a=b",
          "export A=1",
          "A: b",
          "A",
          "export A",
          "A:b",
          "A : b",
          "A=b#c",
          "A=b # c",
          "A=\"b#c\" # d",
          "A=\" p \"",
          "A=\"a\\nb\\r\\t\"",
          "A='a\\nb'",
          "A=\"a\\\"b\"",
          "A=\"a\\\\b\"",
          "A=\"a\\\\nb\"",
          "A=`a'b\"c`",
          "A=\"x\ny\"",
          "A='x\r\ny'",
          "A=\"open\nB=2",
          "A=\"open\nB=x\"",
          "A=\"a\" b",
          "A=\"a\" \"b\"",
          "A=a\\\nb",
          "A=\n\"q\"",
          "A:\nB=2",
          "\uFEFFA=1",
          "a.b-c=1\nA=1\nA=2",
          "export=1");
  private static final List<String> FRAGMENTS =
      List.of(
          "A=", "B=", "\nC=", "\nA=", "export ", "\n", "\n", "\r\n", " ", "\t", "\"", "\"", "'",
          "`", "#", "\\", "\\n", "=", ":", ": ", "x", "é", "$y", "\u00A0");

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void parsesEdgeCasesAndGeneratedFilesAsDotenvDoes() {
    Random random = new Random(16);
    List<String> files = new ArrayList<>(EDGE_CASES);
    while (files.size() < 5000) {
      files.add(
          random
              .ints(2 + random.nextInt(14), 0, FRAGMENTS.size())
              .mapToObj(FRAGMENTS::get)
              .collect(Collectors.joining()));
    }
    box.write("files.json", JsonWriter.compact(files))
        .env("NODE_PATH", Prerequisites.peer("dotenv").toString());
    List<String> expected =
        box.run(
                Prerequisites.program("node").toString(),
                "-e",
                "for (const f of require('./files.json')) console.log(JSON.stringify(require('dotenv').parse(f)))")
            .lines();
    for (int i = 0; i < files.size(); i++) {
      Map<String, String> values = new HashMap<>();
      DotenvParser.parse(
              TextDecoder.decode(files.get(i).getBytes(UTF_8)), Path.of(".env"), warning -> {})
          .forEach(each -> values.put(each.name(), each.text()));
      assertThat(values)
          .as(JsonWriter.compact(files.get(i)))
          .isEqualTo(JsonReader.parse(expected.get(i), Path.of("node"), false).textsByKey());
    }
  }
}
