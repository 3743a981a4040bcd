package jog.core.source.cmake;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Node;

/**
 * A preset with what it inherits.
 *
 * @param own the preset as written
 * @param fields those of its own and inherited fields that jog uses
 * @param environment {@link Node.Empty} for a variable that it unsets
 * @param isComplete false if jog did not find a preset that it inherits from
 */
record Preset(
    Kind kind,
    Node own,
    Map<String, Node> fields,
    Map<String, Node> environment,
    boolean isComplete) {
  enum Kind {
    CONFIGURE,
    BUILD,
    TEST,
    PACKAGE,
    WORKFLOW;

    /** As in {@code buildPresets}, and in a task's name. */
    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  String name() {
    return own.text("name");
  }

  Node get(String field) {
    return fields.getOrDefault(field, new Node.Empty(own.location()));
  }

  String text(String field) {
    return get(field).text().orElse("");
  }

  /** Its display name, which is the shorter, or else its description. */
  Optional<String> summary() {
    return Stream.of(own.text("displayName"), own.text("description"))
        .filter(text -> !text.isBlank())
        .findFirst();
  }
}
