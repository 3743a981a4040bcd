package jog.core.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * YAML to {@link Node}s, from SnakeYAML's events. No object is constructed and no type is guessed,
 * and aliases are limited by what they expand to, not by their number.
 */
public final class YamlReader {
  private record Anchored(Node node, long size) {}

  private final Parser parser;
  private final Path file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;

  private YamlReader(String text, Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.MAX_FILE_BYTES);
    this.parser = new ParserImpl(new StreamReader(text), options);
    this.file = file;
  }

  public static Node parse(String text, Path file) {
    requireModest(text, file);
    YamlReader yaml = new YamlReader(text, file);
    try {
      return yaml.document();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      // An unclosed quote or bracket is noticed far from where it opened.
      boolean far =
          e.getContextMark() != null
              && (e.getProblem().contains("stream") || e.getProblem().contains("could not find"));
      throw SyntaxHints.yaml(text, yaml.location(far ? e.getContextMark() : mark), e.getProblem());
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      int line = (int) text.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
      throw new RefusalException(
          new Location(file, line, at - text.lastIndexOf('\n', at)),
          "YAML cannot hold the character " + Character.toString(e.getCodePoint()),
          "Remove it, or write it as an escape in double quotes.");
    } catch (YAMLException e) {
      throw new RefusalException(Location.of(file), "this is not YAML: " + e.getMessage(), "");
    }
  }

  private static void requireModest(String text, Path file) {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      if (end - start > Limits.MAX_YAML_LINE_LENGTH) {
        throw new RefusalException(
            new Location(file, line, 1),
            "this line is longer than " + (Limits.MAX_YAML_LINE_LENGTH >> 10) + " KB",
            "Put its text in a file of its own.");
      } else if (line > Limits.MAX_YAML_LINES) {
        throw new RefusalException(
            Location.of(file),
            "the file has more than " + Limits.MAX_YAML_LINES + " lines",
            "Split the project.");
      }
      start = end + 1;
    }
  }

  private Node document() {
    parser.getEvent();
    Node root = new Node.Empty(new Location(file, 1, 1));
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node next = node(0);
      parser.getEvent();
      if (root instanceof Node.Empty) {
        root = next;
      } else if (!(next instanceof Node.Empty)) {
        throw new RefusalException(
            next.location(), "a second YAML document starts here", "Remove the `---` above it.");
      }
    }
    return root;
  }

  private Node node(int depth) {
    Event event = parser.getEvent();
    Location at = location(event.getStartMark());
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(
          at, "nested more than " + Limits.MAX_NESTING + " levels deep", "Flatten it.");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAnchor());
      if (anchored == null) {
        throw new RefusalException(
            at,
            "`*" + alias.getAnchor() + "` names no anchor that ends above it",
            "If it is text, put it in quotes.");
      }
      count(anchored.size(), at);
      return anchored.node();
    }
    long before = values;
    count(1, at);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, at);
    } else {
      node = event.is(Event.ID.SequenceStart) ? items(at, depth) : mapping(at, depth);
    }
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - before));
    }
    return node;
  }

  private static Node scalar(ScalarEvent scalar, Location at) {
    // YAML would drop the `!` of `! grep -q x file`, and so reverse the command.
    if (scalar.getTag() != null && scalar.getTag().startsWith("!")) {
      throw new RefusalException(
          at, "YAML reads a leading `!` as a tag", "Put the whole value in quotes.");
    }
    return scalar.isPlain() && scalar.getValue().isEmpty()
        ? new Node.Empty(at)
        : new Node.Scalar(scalar.getValue(), true, at);
  }

  private Node items(Location at, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(items, at);
  }

  private Node mapping(Location at, int depth) {
    Map<String, Node.Field> fields = new LinkedHashMap<>(4);
    List<Node.Field> repeated = new ArrayList<>(0);
    Set<String> merged = new HashSet<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      if (!(node(depth + 1) instanceof Node.Scalar key)) {
        throw new RefusalException(
            at,
            "YAML reads a value that starts with `{` as a map",
            "Put the whole value in quotes.");
      }
      Node.Field field = new Node.Field(key.value(), node(depth + 1), key.location());
      if (key.value().equals("<<")) {
        merge(field, fields, merged);
      } else if (fields.put(key.value(), field) != null && !merged.remove(key.value())) {
        repeated.add(field);
      }
      Limits.checkCount(fields.keySet(), "keys in one map", key.location());
    }
    parser.getEvent();
    return new Node.Mapping(fields, repeated, at);
  }

  private static void merge(Node.Field merge, Map<String, Node.Field> fields, Set<String> merged) {
    for (Node source :
        merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
      if (!(source instanceof Node.Mapping)) {
        throw new RefusalException(
            merge.location(), "`<<` takes a map or a list of maps", "Write `<<: *anchor`.");
      }
      for (Node.Field field : source.fields()) {
        if (fields.putIfAbsent(field.key(), field) == null) {
          merged.add(field.key());
        }
      }
    }
  }

  private void count(long more, Location at) {
    values += more;
    if (values > Limits.MAX_VALUES) {
      throw new RefusalException(
          at,
          "the file holds more than " + Limits.MAX_VALUES + " values, with its aliases expanded",
          "Split it, or nest fewer aliases.");
    }
  }

  private Location location(Mark mark) {
    return new Location(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
