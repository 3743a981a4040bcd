package jog.core.source.compose;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.problem.Location;

/**
 * What jog keeps of a service. Its environment and its command may hold secrets, and are left out.
 *
 * @param image empty if it names none
 * @param watches whether it has a {@code develop} section, which {@code watch} needs
 */
record ComposeService(
    String image, boolean builds, boolean watches, List<String> dependencies, Location location) {
  static ComposeService empty(Location location) {
    return new ComposeService("", /* builds= */ false, /* watches= */ false, List.of(), location);
  }

  /** Merges a later definition into this one. */
  ComposeService with(ComposeService later) {
    return new ComposeService(
        later.image.isEmpty() ? image : later.image,
        builds || later.builds,
        watches || later.watches,
        Stream.concat(dependencies.stream(), later.dependencies.stream()).distinct().toList(),
        location);
  }

  /** Drops the values of the keys that a later definition resets or overrides. */
  ComposeService without(Predicate<String> isDropped) {
    return new ComposeService(
        isDropped.test("image") ? "" : image,
        builds && !isDropped.test("build"),
        watches && !isDropped.test("develop"),
        isDropped.test("depends_on") ? List.of() : dependencies,
        location);
  }

  /** Reads a definition's own keys, but not those that it resets. */
  static ComposeService of(Node.Field field, YamlReader.TaggedDocuments file) {
    Node definition = field.value();
    Node needs = definition.get("depends_on");
    List<String> dependencies =
        Stream.concat(
                needs.texts().stream(),
                needs.fields().stream()
                    .filter(need -> !isReset(need.value(), file))
                    .map(Node.Field::key))
            .filter(ComposeService::isName)
            .toList();
    boolean builds = !(definition.get("build") instanceof Node.Empty);
    return new ComposeService(
            definition.text("image"),
            builds,
            definition.get("develop").has("watch"),
            dependencies,
            field.location())
        .without(key -> isReset(definition.get(key), file));
  }

  /** Compose allows no other names. That also leaves out YAML's {@code <<}. */
  static boolean isName(String text) {
    return text.matches("[\\w.-]+");
  }

  static boolean isReset(Node node, YamlReader.TaggedDocuments file) {
    return file.tagOf(node).equals("!reset");
  }

  /** Whether a value discards what earlier files have in its place. */
  static boolean discardsEarlier(Node node, YamlReader.TaggedDocuments file) {
    return isReset(node, file) || file.tagOf(node).equals("!override");
  }
}
