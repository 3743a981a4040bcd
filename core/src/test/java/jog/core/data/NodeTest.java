package jog.core.data;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeTest {

  private final Node node =
      YamlReader.parse("{z: a, list: [b, [c], d], empty: , y: e}", Path.of("file"));

  @Test
  void aMissingKeyGivesAnEmptyValue() {
    assertThat(node.get("missing").get("deeper")).isEqualTo(new Node.Empty(node.location()));
    assertThat(node.text("missing")).isEmpty();
    assertThat(node.get("z").fields()).isEmpty();
  }

  @Test
  void hasAKeyEvenIfItsValueIsEmpty() {
    assertThat(Stream.of("z", "empty", "missing").filter(node::has)).containsExactly("z", "empty");
    assertThat(node.get("list").has("b")).isFalse();
  }

  @Test
  void collectsOnlyScalars() {
    assertThat(node.get("list").texts()).containsExactly("b", "d");
    assertThat(node.get("z").texts()).containsExactly("a");
    assertThat(node.get("empty").texts()).isEmpty();
    assertThat(node.textsByKey()).containsExactly(entry("z", "a"), entry("y", "e"));
  }
}
