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
import jog.core.problem.Refusal;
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
public final class Yaml {
  private record Anchored(Node node, long size) {}

  private final Parser parser;
  private final Path file;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;

  private Yaml(String text, Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.FILE_BYTES);
    this.parser = new ParserImpl(new StreamReader(text), options);
    this.file = file;
  }

  public static Node parse(String text, Path file) {
    requireModest(text, file);
    Yaml yaml = new Yaml(text, file);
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
      throw new Refusal(
          new Location(file, line, at - text.lastIndexOf('\n', at)),
          "YAML cannot hold the character " + Character.toString(e.getCodePoint()),
          "Remove it, or write it as an escape in double quotes.");
    } catch (YAMLException e) {
      throw new Refusal(Location.of(file), "this is not YAML: " + e.getMessage(), "");
    }
  }

  private static void requireModest(String text, Path file) {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      if (end - start > Limits.YAML_LINE) {
        throw new Refusal(
            new Location(file, line, 1),
            "this line is longer than " + (Limits.YAML_LINE >> 10) + " KB",
            "Put its text in a file of its own.");
      } else if (line > Limits.YAML_LINES) {
        throw new Refusal(
            Location.of(file),
            "the file has more than " + Limits.YAML_LINES + " lines",
            "Split the project.");
      }
      start = end + 1;
    }
  }

  private Node document() {
    parser.getEvent();
    Node root = new Node.Nothing(new Location(file, 1, 1));
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node next = node(0);
      parser.getEvent();
      if (root instanceof Node.Nothing) {
        root = next;
      } else if (!(next instanceof Node.Nothing)) {
        throw new Refusal(
            next.at(), "a second YAML document starts here", "Remove the `---` above it.");
      }
    }
    return root;
  }

  private Node node(int depth) {
    Event event = parser.getEvent();
    Location at = location(event.getStartMark());
    if (depth > Limits.NESTING) {
      throw new Refusal(at, "nested more than " + Limits.NESTING + " levels deep", "Flatten it.");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAnchor());
      if (anchored == null) {
        throw new Refusal(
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
      throw new Refusal(at, "YAML reads a leading `!` as a tag", "Put the whole value in quotes.");
    }
    return scalar.isPlain() && scalar.getValue().isEmpty()
        ? new Node.Nothing(at)
        : new Node.Text(scalar.getValue(), true, at);
  }

  private Node items(Location at, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    parser.getEvent();
    return new Node.Items(items, at);
  }

  private Node mapping(Location at, int depth) {
    Map<String, Node.Field> fields = new LinkedHashMap<>(4);
    List<Node.Field> repeated = new ArrayList<>(0);
    Set<String> merged = new HashSet<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      if (!(node(depth + 1) instanceof Node.Text key)) {
        throw new Refusal(
            at,
            "YAML reads a value that starts with `{` as a map",
            "Put the whole value in quotes.");
      }
      Node.Field field = new Node.Field(key.value(), node(depth + 1), key.at());
      if (key.value().equals("<<")) {
        merge(field, fields, merged);
      } else if (fields.put(key.value(), field) != null && !merged.remove(key.value())) {
        repeated.add(field);
      }
      Limits.requireFew(fields.keySet(), "keys in one map", key.at());
    }
    parser.getEvent();
    return new Node.Mapping(fields, repeated, at);
  }

  private static void merge(Node.Field merge, Map<String, Node.Field> fields, Set<String> merged) {
    for (Node source :
        merge.value() instanceof Node.Items list ? list.items() : List.of(merge.value())) {
      if (!(source instanceof Node.Mapping)) {
        throw new Refusal(merge.at(), "`<<` takes a map or a list of maps", "Write `<<: *anchor`.");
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
    if (values > Limits.VALUES) {
      throw new Refusal(
          at,
          "the file holds more than " + Limits.VALUES + " values, with its aliases expanded",
          "Split it, or nest fewer aliases.");
    }
  }

  private Location location(Mark mark) {
    return new Location(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
