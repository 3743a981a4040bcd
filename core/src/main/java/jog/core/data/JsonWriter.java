package jog.core.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers, booleans and {@link Node}s as JSON. */
public final class JsonWriter {
  private JsonWriter() {}

  public static String compact(@Nullable Object value) {
    return indented(value, 0);
  }

  /** Indented by two spaces, with a final newline. */
  public static String pretty(@Nullable Object value) {
    return indented(value, 2) + "\n";
  }

  public static String indented(@Nullable Object value, int indent) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      if (indent > 0) {
        json.setPrettyPrinter(prettyPrinter(indent));
      }
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The layout of JavaScript's {@code JSON.stringify}. */
  private static DefaultPrettyPrinter prettyPrinter(int indent) {
    DefaultIndenter indenter = new DefaultIndenter(" ".repeat(indent), "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null || value instanceof Node.Empty) {
      json.writeNull();
    } else if (value instanceof Node.Scalar scalar) {
      if (scalar.isString()) {
        json.writeString(scalar.value());
      } else {
        json.writeRawValue(scalar.value());
      }
    } else if (value instanceof Node.Field field) {
      write(json, field.value());
    } else if (value instanceof Node.Sequence list) {
      write(json, list.items());
    } else if (value instanceof Node.Mapping mapping) {
      write(json, mapping.byKey());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.writeRawValue(value.toString());
    } else {
      json.writeString(value.toString());
    }
  }

  /** Copies a mapping, with the value at a path of keys replaced. Null removes the last key. */
  public static Map<String, Object> withValue(
      Node mapping, List<String> path, @Nullable Object value) {
    Map<String, Object> changed = new LinkedHashMap<>();
    mapping.fields().forEach(field -> changed.put(field.key(), field.value()));
    Object inner =
        path.size() == 1
            ? value
            : withValue(mapping.get(path.get(0)), path.subList(1, path.size()), value);
    if (inner == null) {
      changed.remove(path.get(0));
    } else {
      changed.put(path.get(0), inner);
    }
    return changed;
  }
}
