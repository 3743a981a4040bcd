package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.app.support.Sandbox;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.source.cbf.CbfKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples, the samples in the docs, and the schema. */
class ExamplesIT {
  private static final Path EXAMPLES = Sandbox.CHECKOUT.resolve("scripts-examples");
  private static final Path SCHEMA = Sandbox.CHECKOUT.resolve("docs/jog.schema.json");

  @RegisterExtension final Sandbox box = new Sandbox();

  private static List<?> violations(String yaml) throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(SCHEMA), InputFormat.JSON);
    return schema.validate(yaml, InputFormat.YAML);
  }

  /** The rows of the index: a folder, a command, and a part of what it prints. */
  static Stream<Arguments> index() throws IOException {
    return Files.readAllLines(EXAMPLES.resolve("README.md")).stream()
        .filter(line -> line.startsWith("| ["))
        .map(line -> line.split("`"))
        .map(cells -> Arguments.of(cells[0].split("[\\[\\]]")[1], cells[1], cells[3]));
  }

  @ParameterizedTest
  @MethodSource("index")
  void eachExampleRunsAsTheIndexSays(String folder, String command, String output)
      throws IOException {
    box.copy("scripts-examples/" + folder).withPeer("rust-just");
    assertThat(box.sh(command).ok()).contains(output);
    assertThat(box.jog("--check").ok()).isEmpty();
    for (String name : List.of("jog.yml", "cbf.yml")) {
      assertThat(box.read(name).isEmpty() ? List.of() : violations(box.read(name))).isEmpty();
    }
  }

  @Test
  void theIndexHasEveryExample() throws IOException {
    assertThat(index().map(row -> row.get()[0] + "").toList())
        .containsAll(
            Stream.of(EXAMPLES.toFile().listFiles(File::isDirectory)).map(File::getName).toList());
  }

  @Test
  void everySampleInTheDocsLoads() throws IOException {
    List<String> samples = new ArrayList<>();
    for (File page :
        Sandbox.CHECKOUT
            .resolve("docs")
            .toFile()
            .listFiles(file -> file.getName().endsWith(".md"))) {
      Pattern.compile("(?s)```yaml\n(.*?)```")
          .matcher(Files.readString(page.toPath()))
          .results()
          .forEach(found -> samples.add(found.group(1)));
    }
    assertThat(samples).hasSizeGreaterThan(3);
    for (String sample : samples) {
      String name = sample.startsWith("# jog.simple.yml") ? "jog.simple.yml" : "jog.yml";
      assertThat(box.in("api").in("").write(name, sample).jog("-f", name, "--check").ok())
          .as(sample)
          .isEmpty();
      assertThat(name.equals("jog.yml") ? violations(sample) : List.of()).isEmpty();
    }
  }

  @Test
  void theSchemaHasTheReadersKeysAndNoOthers() throws IOException {
    Node definitions = JsonReader.parse(Files.readString(SCHEMA), SCHEMA, false).get("definitions");
    Map.of(
            "keys",
            CbfKeys.ENTRY,
            "variable",
            CbfKeys.VARIABLE,
            "condition",
            CbfKeys.CONDITION,
            "service",
            CbfKeys.SERVICE,
            "systems",
            CbfKeys.SYSTEMS)
        .forEach(
            (name, keys) ->
                assertThat(definitions.get(name).get("properties").fields())
                    .map(Node.Field::key)
                    .containsExactlyInAnyOrderElementsOf(keys));
    assertThat(
            ((Node.Sequence) definitions.get("key").get("anyOf"))
                .items()
                .get(1)
                .get("enum")
                .texts())
        .containsExactlyInAnyOrderElementsOf(CbfKeys.ENTRY);
    assertThat(violations("t: {options: {a: {comand: x}}}")).isNotEmpty();
    assertThat(violations("options: {a: {variables: {v: {type: float}}}}")).isNotEmpty();
  }

  @Test
  void theProjectsOwnTaskPageIsCurrent() {
    assertThat(
            box.in(Sandbox.CHECKOUT.toString())
                .jog("--docs", "--out", "docs/tasks.md", "--check")
                .ok())
        .isEmpty();
  }
}
