package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;

/** Reads the {@code command} key: text, a list or a numbered map, or one of these for each OS. */
final class CommandKeyParser {
  static final String DEFAULT = "default";

  private CommandKeyParser() {}

  /** The lines under each OS's key, or all under {@link #DEFAULT}. */
  static Map<String, List<String>> read(Node node, NodeValidator values) {
    if (!isPerOs(node)) {
      return Map.of(DEFAULT, lines(node, values));
    }
    values.expectKeys(node, "`command`", CbfKeys.SYSTEMS);
    Map<String, List<String>> branches = new LinkedHashMap<>();
    node.fields().stream()
        .filter(field -> CbfKeys.SYSTEMS.contains(field.key()))
        .forEach(field -> branches.put(field.key(), lines(field.value(), values)));
    return branches;
  }

  static boolean isPerOs(Node node) {
    return node instanceof Node.Mapping && CbfKeys.SYSTEMS.stream().anyMatch(node::has);
  }

  private static List<String> lines(Node node, NodeValidator values) {
    List<String> lines = new ArrayList<>();
    if (node instanceof Node.Mapping
        && node.fields().stream().allMatch(field -> field.key().matches("[0-9]{1,9}"))) {
      values.fields(node, "`command`").stream()
          .sorted(Comparator.comparingInt(field -> Integer.parseInt(field.key())))
          .forEach(field -> values.scalar(field.value(), "a command").ifPresent(lines::add));
    } else {
      lines.addAll(values.texts(node, "a command"));
    }
    lines.removeIf(String::isBlank);
    // A block ends with a newline, after which arguments would be a command of their own.
    lines.replaceAll(line -> line.endsWith("\n") ? line.stripTrailing() : line);
    return lines;
  }
}
