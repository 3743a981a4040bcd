package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;

/** Reads YAML in the way that Task does. */
final class TaskfileYaml {
  static final String MERGE_KEY = "<<";

  private TaskfileYaml() {}

  static Node read(Host host, Path file) {
    String text = host.readText(file);
    try {
      return YamlReader.parseLeniently(text, file);
    } catch (RefusalException invalid) {
      StringJoiner lines = new StringJoiner("\n");
      for (String line : text.split("\n", -1)) {
        lines.add(toStandardYaml(line));
      }
      if (lines.toString().equals(text)) {
        throw invalid;
      }
      return YamlReader.parseLeniently(lines.toString(), file);
    }
  }

  /**
   * Rewrites what Go's parser takes and SnakeYAML does not: a tab that indents nothing, {@code \'}
   * in double quotes, and a comment right after a block's {@code |}.
   */
  private static String toStandardYaml(String line) {
    String content = line.stripLeading();
    int start = content.isEmpty() || content.startsWith("#") ? 0 : line.length() - content.length();
    String rest =
        line.substring(start).replace('\t', ' ').replaceFirst("([:-] [|>][-+\\d]{0,2})#", "$1 #");
    if (rest.contains("\"")) {
      rest = rest.replaceAll("(\\\\\\\\)|\\\\(')", "$1$2");
    }
    return line.substring(0, start) + rest;
  }

  /** The fields of {@code tasks}, {@code includes} or {@code vars}, where Task merges nothing. */
  static Collection<Node.Field> namedFields(Node mapping) {
    if (!mapping.has(MERGE_KEY)) {
      return mapping.fields();
    }
    Node sources = mapping.get(MERGE_KEY);
    Set<Node.Field> merged = Collections.newSetFromMap(new IdentityHashMap<>());
    merged.addAll(sources.fields());
    items(sources).forEach(source -> merged.addAll(source.fields()));
    return mapping.fields().stream().filter(field -> !merged.contains(field)).toList();
  }

  /** The items of a list; none for any other value. */
  static List<Node> items(Node node) {
    return node instanceof Node.Sequence sequence ? sequence.items() : List.of();
  }

  static boolean isTrue(Node mapping, String key) {
    return Variable.parseBoolean(mapping.text(key)).orElse(false);
  }
}
