package jog.core.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Parses YAML into {@link Node}s, from SnakeYAML's events. No object is constructed and no type is
 * guessed, and aliases are limited by what they expand to, not by their number.
 */
public final class YamlReader {
  private record Anchor(Node node, long valueCount) {}

  /**
   * Every document of a file.
   *
   * @param tags by the identity of the nodes that have one
   */
  public record TaggedDocuments(List<Node> documents, IdentityHashMap<Node, String> tags) {
    /** Such as {@code !reset}; empty for none. */
    public String tagOf(Node node) {
      return tags.getOrDefault(node, "");
    }
  }

  private static final Set<String> NULL_WORDS = Set.of("", "~", "null", "Null", "NULL");

  private final Parser parser;
  private final Path file;
  private final boolean isLenient;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private long valueCount;
  private boolean marksTypes;
  private @Nullable TaggedDocuments tagged;

  private YamlReader(String text, Path file, boolean isLenient) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.MAX_FILE_BYTES);
    this.parser = new ParserImpl(new StreamReader(text), options);
    this.file = file;
    this.isLenient = isLenient;
  }

  public static Node parse(String text, Path file) {
    return parse(text, file, /* isLenient= */ false);
  }

  /**
   * Parses another tool's file, and leaves it to the caller what that tool refuses. Only the first
   * document is read, tags are dropped, {@code null} is empty, a key that is no scalar becomes the
   * empty key, and {@code <<} stays in its map beside what it merges.
   */
  public static Node parseLeniently(String text, Path file) {
    return parse(text, file, /* isLenient= */ true);
  }

  /** Like {@link #parseLeniently}, but it reads every document and keeps the tags. */
  public static TaggedDocuments parseWithTags(String text, Path file) {
    TaggedDocuments result = new TaggedDocuments(new ArrayList<>(), new IdentityHashMap<>());
    YamlReader reader = new YamlReader(text, file, /* isLenient= */ true);
    reader.tagged = result;
    parse(text, file, reader);
    return result;
  }

  /** Like {@link #parse}, but constants, numbers and dates are marked as no strings. */
  public static Node parseWithTypes(String text, Path file) {
    YamlReader reader = new YamlReader(text, file, /* isLenient= */ false);
    reader.marksTypes = true;
    return parse(text, file, reader);
  }

  private static Node parse(String text, Path file, boolean isLenient) {
    return parse(text, file, new YamlReader(text, file, isLenient));
  }

  private static Node parse(String text, Path file, YamlReader reader) {
    checkLineLimits(text, file);
    try {
      return reader.readDocument();
    } catch (MarkedYAMLException e) {
      throw SyntaxHints.explainYaml(text, reader.location(errorMark(e)), e.getProblem());
    } catch (ReaderException e) {
      throw new RefusalException(
          locate(e.getCodePoint(), text, file),
          new DataProblem.ForbiddenCharacter(e.getCodePoint()));
    } catch (YAMLException e) {
      throw new RefusalException(
          Location.of(file), new DataProblem.YamlParserFailure(String.valueOf(e.getMessage())));
    }
  }

  /** An unclosed quote or bracket is noticed much later, so it is reported where it opened. */
  private static Mark errorMark(MarkedYAMLException error) {
    boolean unclosed =
        error.getContextMark() != null
            && (error.getProblem().contains("stream")
                || error.getProblem().contains("could not find"));
    return unclosed ? error.getContextMark() : error.getProblemMark();
  }

  private static Location locate(int codePoint, String text, Path file) {
    int index = Math.max(0, text.indexOf(codePoint));
    int line = (int) text.substring(0, index).chars().filter(c -> c == '\n').count() + 1;
    return new Location(file, line, index - text.lastIndexOf('\n', index));
  }

  private static void checkLineLimits(String text, Path file) {
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      if (end - start > Limits.MAX_YAML_LINE_LENGTH) {
        throw new RefusalException(new Location(file, line, 1), new DataProblem.YamlLineTooLong());
      }
      if (line > Limits.MAX_YAML_LINES) {
        throw new RefusalException(Location.of(file), new DataProblem.TooManyYamlLines());
      }
      start = end + 1;
    }
  }

  /** Reads the only document that is not empty. */
  private Node readDocument() {
    parser.getEvent(); // StreamStart
    Node root = new Node.Empty(new Location(file, 1, 1));
    while (parser.getEvent().is(Event.ID.DocumentStart)) {
      Node document = readNode(0);
      if (isLenient && tagged == null) {
        return document;
      }
      parser.getEvent(); // DocumentEnd
      if (tagged != null) {
        tagged.documents().add(document);
      } else if (root instanceof Node.Empty) {
        root = document;
      } else if (!(document instanceof Node.Empty)) {
        throw new RefusalException(document.location(), new DataProblem.SecondDocument());
      }
    }
    return root;
  }

  private Node readNode(int depth) {
    Event event = parser.getEvent();
    Location location = location(event.getStartMark());
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(location, new DataProblem.NestedTooDeeply());
    }
    if (event instanceof AliasEvent alias) {
      return resolveAlias(alias.getAnchor(), location);
    }
    long countBefore = valueCount;
    countValues(1, location);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = isLenient ? toLenientScalar(scalar, location) : toScalar(scalar, location);
    } else if (event.is(Event.ID.SequenceStart)) {
      node = readSequence(location, depth);
    } else {
      node = readMapping(location, depth);
    }
    if (tagged != null) {
      String tag =
          event instanceof ScalarEvent scalar
              ? scalar.getTag()
              : ((CollectionStartEvent) event).getTag();
      if (tag != null) {
        tagged.tags().put(node, tag);
      }
    }
    String anchorName = ((NodeEvent) event).getAnchor();
    if (anchorName != null) {
      anchors.put(anchorName, new Anchor(node, valueCount - countBefore));
    }
    return node;
  }

  private Node resolveAlias(String name, Location location) {
    Anchor anchor = anchors.get(name);
    if (anchor == null) {
      throw new RefusalException(location, new DataProblem.UnknownAnchor(name));
    }
    countValues(anchor.valueCount(), location);
    return anchor.node();
  }

  private Node toScalar(ScalarEvent scalar, Location location) {
    // YAML would drop the `!` of `! grep -q x file`, which inverts the command's status.
    if (scalar.getTag() != null && scalar.getTag().startsWith("!")) {
      throw new RefusalException(location, new DataProblem.UnquotedExclamationMark());
    }
    boolean isTyped = marksTypes && scalar.isPlain() && scalar.getTag() == null;
    return scalar.isPlain() && scalar.getValue().isEmpty()
        ? new Node.Empty(location)
        : new Node.Scalar(
            scalar.getValue(), !isTyped || PlainScalars.isString(scalar.getValue()), location);
  }

  private static Node toLenientScalar(ScalarEvent scalar, Location location) {
    return scalar.isPlain() && NULL_WORDS.contains(scalar.getValue())
        ? new Node.Empty(location)
        : new Node.Scalar(scalar.getValue(), /* isString= */ true, location);
  }

  private Node.Scalar readKey(Location mappingLocation, int depth) {
    if (isLenient && parser.peekEvent() instanceof ScalarEvent scalar) {
      // A key such as `null` is text.
      return new Node.Scalar(scalar.getValue(), /* isString= */ true, readNode(depth).location());
    }
    Node key = readNode(depth);
    if (key instanceof Node.Scalar scalar) {
      return scalar;
    } else if (isLenient) {
      return new Node.Scalar("", /* isString= */ true, mappingLocation);
    }
    throw new RefusalException(mappingLocation, new DataProblem.UnquotedBrace());
  }

  private Node readSequence(Location location, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(readNode(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(items, location);
  }

  private Node readMapping(Location location, int depth) {
    Map<String, Node.Field> fields = new LinkedHashMap<>(4);
    List<Node.Field> duplicates = new ArrayList<>(0);
    // Overriding a key that came from `<<` does not make a duplicate.
    Set<String> mergedKeys = new HashSet<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node.Scalar key = readKey(location, depth + 1);
      Node.Field field = new Node.Field(key.value(), readNode(depth + 1), key.location());
      if (key.value().equals("<<")) {
        if (!isLenient || !(field.value() instanceof Node.Scalar)) {
          merge(field, fields, mergedKeys);
        }
        if (isLenient && fields.put(field.key(), field) != null && !mergedKeys.remove("<<")) {
          duplicates.add(field);
        }
      } else if (fields.put(key.value(), field) != null && !mergedKeys.remove(key.value())) {
        duplicates.add(field);
      }
      Limits.checkCount(fields.keySet(), "keys in one map", key.location());
    }
    parser.getEvent();
    return new Node.Mapping(fields, duplicates, location);
  }

  private static void merge(
      Node.Field mergeField, Map<String, Node.Field> fields, Set<String> mergedKeys) {
    Node value = mergeField.value();
    List<Node> sources = value instanceof Node.Sequence list ? list.items() : List.of(value);
    for (Node source : sources) {
      if (!(source instanceof Node.Mapping)) {
        throw new RefusalException(mergeField.location(), new DataProblem.InvalidMerge());
      }
      for (Node.Field field : source.fields()) {
        if (fields.putIfAbsent(field.key(), field) == null) {
          mergedKeys.add(field.key());
        }
      }
    }
  }

  private void countValues(long count, Location location) {
    valueCount += count;
    if (valueCount > Limits.MAX_VALUES) {
      throw new RefusalException(location, new DataProblem.TooManyYamlValues());
    }
  }

  private Location location(Mark mark) {
    return new Location(file, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
