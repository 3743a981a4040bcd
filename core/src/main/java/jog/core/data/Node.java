package jog.core.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Location;

/**
 * A value in a YAML, JSON or TOML file. Scalars are not converted, so {@code 1.10} and {@code no}
 * stay as written.
 */
public sealed interface Node {
  Location location();

  /**
   * A string, number or boolean.
   *
   * @param isString false for JSON's numbers and booleans, and see {@link
   *     YamlReader#parseWithTypes}
   */
  record Scalar(String value, boolean isString, Location location) implements Node {}

  /** A key with no value, or JSON's null. */
  record Empty(Location location) implements Node {}

  record Sequence(List<Node> items, Location location) implements Node {}

  /** A key with its value; the location is the key's. */
  record Field(String key, Node value, Location location) {}

  /**
   * A YAML map or a JSON object, in file order.
   *
   * @param duplicates the fields that repeat an earlier key; the last one takes precedence
   */
  record Mapping(Map<String, Field> byKey, List<Field> duplicates, Location location)
      implements Node {
    @Override
    public Collection<Field> fields() {
      return byKey.values();
    }
  }

  /** The value under a key; {@link Empty} if the key is missing or this is not a mapping. */
  default Node get(String key) {
    Field field = this instanceof Mapping mapping ? mapping.byKey().get(key) : null;
    return field == null ? new Empty(location()) : field.value();
  }

  /** The value under nested keys, as {@link #get} gives it. */
  default Node at(String... keys) {
    Node node = this;
    for (String key : keys) {
      node = node.get(key);
    }
    return node;
  }

  /** The items of a list; none for any other value. */
  default List<Node> items() {
    return List.of();
  }

  default boolean has(String key) {
    return this instanceof Mapping mapping && mapping.byKey().containsKey(key);
  }

  default Collection<Field> fields() {
    return List.of();
  }

  default Optional<String> text() {
    return this instanceof Scalar scalar ? Optional.of(scalar.value()) : Optional.empty();
  }

  /** The scalar under a key, or the empty string. */
  default String text(String key) {
    return get(key).text().orElse("");
  }

  /** The scalars of a list, or one scalar as a list. */
  default List<String> texts() {
    List<String> texts = new ArrayList<>();
    List<Node> items = this instanceof Sequence sequence ? sequence.items() : List.of(this);
    for (Node item : items) {
      if (item instanceof Scalar scalar) {
        texts.add(scalar.value());
      }
    }
    return texts;
  }

  /** The fields that hold a scalar, in file order. */
  default Map<String, String> textsByKey() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Field field : fields()) {
      if (field.value() instanceof Scalar scalar) {
        texts.put(field.key(), scalar.value());
      }
    }
    return texts;
  }
}
