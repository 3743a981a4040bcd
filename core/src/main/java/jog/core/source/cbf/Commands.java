package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jog.core.data.Node;

/** Reads the {@code command} key: text, a list, or a numbered map. */
final class Commands {
  private Commands() {}

  static List<String> read(Node node, Values values) {
    List<String> lines = new ArrayList<>();
    if (node instanceof Node.Mapping && isNumbered(node)) {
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

  private static boolean isNumbered(Node node) {
    return node.fields().stream().allMatch(field -> field.key().matches("[0-9]{1,9}"));
  }
}
