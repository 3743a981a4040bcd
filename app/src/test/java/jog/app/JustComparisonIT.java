package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.app.support.EnvironmentComparison;
import jog.app.support.JustPeer;
import jog.app.support.JustfileGenerator;
import jog.app.support.Sandbox;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares jog with the real just on generated justfiles. */
class JustComparisonIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(longs = {1, 22, 333})
  void listsAndRunsWhatJustDoes(long seed) {
    List<String> calls = JustfileGenerator.write(JustPeer.addTo(box), seed).printingWords();

    Map<String, String> expected = new HashMap<>();
    addRecipes(json(box.sh("just --dump --dump-format json").ok()), "", expected);
    expected.keySet().retainAll(List.of(box.sh("just --summary").ok().strip().split(" ")));
    Map<String, String> listed = new HashMap<>();
    for (Node task : items(field(json(box.jog("--list", "--json").ok()), "tasks"))) {
      List<String> asked =
          items(field(task, "variables")).stream()
              .map(each -> text(each, "name"))
              .sorted()
              .toList();
      listed.put(text(task, "name").replace(":", "::"), text(task, "description") + asked);
    }
    assertThat(listed).isNotEmpty().isEqualTo(expected);

    assertThat(groupedByJog()).containsExactlyInAnyOrderElementsOf(groupedByJust());

    List<String> series = new ArrayList<>(List.of("-q", "-s"));
    series.addAll(calls);
    assertThat(box.jog(series.toArray(String[]::new)).lines())
        .hasSameSizeAs(calls)
        .isEqualTo(box.sh("just " + String.join(" && just ", calls)).lines());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 22, 333})
  void recipesGetTheVariablesThatJustGivesThem(long seed) {
    List<String> calls = JustfileGenerator.write(JustPeer.addTo(box), seed).printingVariables();
    assertThat(EnvironmentComparison.assertSame(box.in("below"), "just", String.join(" ", calls)))
        .contains("PARAMETER=a $b", "EXPORTED=first0")
        .anyMatch(line -> line.startsWith("FROM_FILE="));
  }

  /** Adds each recipe's description and required parameters, by its path. */
  private static void addRecipes(Node module, String prefix, Map<String, String> recipes) {
    for (Node.Field recipe : ((Node.Mapping) field(module, "recipes")).fields()) {
      List<String> required =
          items(field(recipe.value(), "parameters")).stream()
              .filter(each -> field(each, "default") instanceof Node.Empty)
              .filter(each -> !text(each, "kind").equals("star"))
              .map(each -> text(each, "name"))
              .sorted()
              .toList();
      recipes.put(prefix + recipe.key(), text(recipe.value(), "doc").strip() + required);
    }
    for (Node.Field inner : ((Node.Mapping) field(module, "modules")).fields()) {
      addRecipes(inner.value(), prefix + inner.key() + "::", recipes);
    }
  }

  /** The root's recipes that stand under a heading, each as its name and that heading. */
  private List<String> groupedByJust() {
    List<String> grouped = new ArrayList<>();
    String heading = "";
    for (String line : box.sh("just --list").lines()) {
      String first = line.strip().split(" ")[0];
      if (first.startsWith("[")) {
        heading = first;
      } else if (!heading.isEmpty() && !first.isEmpty() && !first.equals("#")) {
        grouped.add(first + heading);
      }
    }
    return grouped;
  }

  private List<String> groupedByJog() {
    return box.jog("--list").lines().stream()
        .filter(line -> line.matches("[^ :]+ .*  \\[\\w+]"))
        .map(line -> line.replaceAll(" .* ", ""))
        .toList();
  }

  private static Node json(String text) {
    return JsonReader.parse(text, Path.of("output"), /* lenient= */ false);
  }

  private static Node field(Node mapping, String key) {
    return ((Node.Mapping) mapping).byKey().get(key).value();
  }

  private static List<Node> items(Node sequence) {
    return ((Node.Sequence) sequence).items();
  }

  private static String text(Node mapping, String key) {
    return field(mapping, key) instanceof Node.Scalar scalar ? scalar.value() : "";
  }
}
