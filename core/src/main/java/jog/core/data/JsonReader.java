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

/**
 * Parses JSON into {@link Node}s with Jackson's streaming parser, since an ObjectMapper is too slow
 * to start.
 */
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
  private int valueCount;

  private JsonReader(JsonParser parser, Path file) {
    this.parser = parser;
    this.file = file;
  }

  /**
   * Parses one JSON value. Blank text gives {@link Node.Empty}.
   *
   * @param lenient whether comments and trailing commas are allowed
   */
  public static Node parse(String text, Path file, boolean lenient) {
    try (JsonParser parser = (lenient ? LENIENT : STRICT).createParser(text)) {
      JsonReader reader = new JsonReader(parser, file);
      if (parser.nextToken() == null) {
        return new Node.Empty(new Location(file, 1, 1));
      }
      Node root = reader.readNode(0);
      if (parser.nextToken() != null) {
        throw new RefusalException(reader.currentLocation(), new DataProblem.TextAfterJson());
      }
      return root;
    } catch (JsonProcessingException e) {
      throw SyntaxHints.explainJson(text, location(file, e.getLocation()), e.getOriginalMessage());
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  private Node readNode(int depth) throws IOException {
    Location location = currentLocation();
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(location, new DataProblem.NestedTooDeeply());
    }
    if (++valueCount > Limits.MAX_VALUES) {
      throw new RefusalException(location, new DataProblem.TooManyJsonValues());
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      return readArray(location, depth);
    }
    if (token == JsonToken.START_OBJECT) {
      return readObject(location, depth);
    }
    return token == JsonToken.VALUE_NULL
        ? new Node.Empty(location)
        : new Node.Scalar(parser.getText(), token == JsonToken.VALUE_STRING, location);
  }

  private Node readArray(Location location, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(readNode(depth + 1));
    }
    return new Node.Sequence(items, location);
  }

  private Node readObject(Location location, int depth) throws IOException {
    Map<String, Node.Field> fields = new LinkedHashMap<>(4);
    List<Node.Field> duplicates = new ArrayList<>(0);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Location keyLocation = currentLocation();
      parser.nextToken();
      Node.Field field = new Node.Field(key, readNode(depth + 1), keyLocation);
      if (fields.put(key, field) != null) {
        duplicates.add(field);
      }
    }
    return new Node.Mapping(fields, duplicates, location);
  }

  private Location currentLocation() {
    return location(file, parser.currentTokenLocation());
  }

  private static Location location(Path file, @Nullable JsonLocation position) {
    return position == null
        ? Location.of(file)
        : new Location(
            file, Math.max(1, position.getLineNr()), Math.max(1, position.getColumnNr()));
  }
}
