package jog.core.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.problem.CommonProblem;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** JSON to {@link Node}s, by Jackson's streaming parser: an ObjectMapper is too slow to start. */
public final class JsonReader {
  private static final JsonFactory STRICT =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();
  private static final JsonFactory LENIENT =
      STRICT
          .rebuild()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private final Path file;
  private int values;

  private JsonReader(JsonParser parser, Path file) {
    this.parser = parser;
    this.file = file;
  }

  /**
   * @param lenient whether comments and trailing commas are allowed
   */
  public static Node parse(String text, Path file, boolean lenient) {
    try (JsonParser parser = (lenient ? LENIENT : STRICT).createParser(text)) {
      JsonReader json = new JsonReader(parser, file);
      if (parser.nextToken() == null) {
        return new Node.Empty(new Location(file, 1, 1));
      }
      Node root = json.node(0);
      if (parser.nextToken() != null) {
        throw new RefusalException(
            json.here(), "more text follows the end of the JSON", "Check the brackets above.");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw SyntaxHints.json(text, location(file, e.getLocation()), e.getOriginalMessage());
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  private Node node(int depth) throws IOException {
    Location at = here();
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(
          at, "nested more than " + Limits.MAX_NESTING + " levels deep", "Flatten it.");
    } else if (++values > Limits.MAX_VALUES) {
      throw new RefusalException(
          at, "the file holds more than " + Limits.MAX_VALUES + " values", "Split it.");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(depth + 1));
      }
      return new Node.Sequence(items, at);
    } else if (token == JsonToken.START_OBJECT) {
      Map<String, Node.Field> fields = new LinkedHashMap<>(4);
      List<Node.Field> repeated = new ArrayList<>(0);
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        Location keyAt = here();
        parser.nextToken();
        Node.Field field = new Node.Field(key, node(depth + 1), keyAt);
        if (fields.put(key, field) != null) {
          repeated.add(field);
        }
      }
      return new Node.Mapping(fields, repeated, at);
    }
    return token == JsonToken.VALUE_NULL
        ? new Node.Empty(at)
        : new Node.Scalar(parser.getText(), token == JsonToken.VALUE_STRING, at);
  }

  private Location here() {
    return location(file, parser.currentTokenLocation());
  }

  private static Location location(Path file, @Nullable JsonLocation at) {
    return at == null
        ? Location.of(file)
        : new Location(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
  }
}
