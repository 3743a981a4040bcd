package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.problem.RefusalException;

/**
 * Formats an HTTP response for printing.
 *
 * @param sortsKeys whether the keys of JSON objects are sorted, as nrun does
 */
record ResponseFormatter(BodyFormat format, boolean sortsKeys) {
  /** How a body is printed. AUTO is JSON or RAW, by the content type. */
  enum BodyFormat {
    AUTO,
    JSON,
    RAW,
    BASE64,
    HEX;

    static Optional<BodyFormat> named(String name) {
      return switch (name) {
        case "auto" -> Optional.of(AUTO);
        case "json" -> Optional.of(JSON);
        case "raw", "text", "xml" -> Optional.of(RAW);
        case "base64" -> Optional.of(BASE64);
        case "hex" -> Optional.of(HEX);
        default -> Optional.empty();
      };
    }
  }

  static String info(WebRequest request, HttpResponse<byte[]> response, Duration elapsed) {
    return String.join(
        "\n",
        "URL: " + response.uri(),
        "Method: " + request.method(),
        "Status: " + response.statusCode(),
        "Size: " + response.body().length + " bytes",
        "Time: " + elapsed.toMillis() + " ms");
  }

  static String headers(HttpResponse<byte[]> response) {
    StringBuilder text = new StringBuilder("Headers:");
    for (Map.Entry<String, List<String>> header : response.headers().map().entrySet()) {
      for (String value : header.getValue()) {
        text.append("\n  ").append(header.getKey()).append(": ").append(value);
      }
    }
    return text.toString();
  }

  byte[] body(byte[] body, String contentType) {
    return switch (format) {
      case AUTO -> contentType.contains("json") ? indentJson(body) : body;
      case JSON -> indentJson(body);
      case RAW -> body;
      case BASE64 -> (Base64.getEncoder().encodeToString(body) + "\n").getBytes(UTF_8);
      case HEX -> (HexFormat.of().formatHex(body) + "\n").getBytes(UTF_8);
    };
  }

  /** Returns the body unchanged if it is not valid JSON. */
  private byte[] indentJson(byte[] body) {
    if (body.length == 0) {
      return body;
    }
    try {
      Node json = JsonReader.parse(new String(body, UTF_8), Path.of("response"), false);
      return JsonWriter.pretty(sortsKeys ? withSortedKeys(json) : json).getBytes(UTF_8);
    } catch (RefusalException notJson) {
      return body;
    }
  }

  private static Object withSortedKeys(Node node) {
    if (node instanceof Node.Mapping) {
      Map<String, Object> sorted = new TreeMap<>();
      node.fields().forEach(field -> sorted.put(field.key(), withSortedKeys(field.value())));
      return sorted;
    } else if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream().map(ResponseFormatter::withSortedKeys).toList();
    }
    return node;
  }
}
