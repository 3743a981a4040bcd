package jog.core.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML into {@link Node}s. */
public final class TomlReader {
  private final Path file;

  private TomlReader(Path file) {
    this.file = file;
  }

  /** Reads a file once for each load, since many sources share {@code pyproject.toml}. */
  public static Node read(Host host, Path file) {
    return host.memo().computeIfAbsent("TOML of " + file, () -> parse(host.readText(file), file));
  }

  public static Node parse(String text, Path file) {
    TomlParseResult result =
        Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(Limits.MAX_NESTING));
    TomlReader reader = new TomlReader(file);
    Location start = new Location(file, 1, 1);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new RefusalException(
          reader.location(error.position(), start),
          new DataProblem.InvalidToml(String.valueOf(error.getMessage())));
    }
    return reader.toNode(result, start);
  }

  private Node toNode(Object value, Location location) {
    if (value instanceof TomlTable table) {
      Map<String, Node.Field> fields = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : table.entrySet()) {
        String key = entry.getKey();
        Location at = location(table.inputPositionOf(List.of(key)), location);
        fields.put(key, new Node.Field(key, toNode(entry.getValue(), at), at));
      }
      return new Node.Mapping(fields, List.of(), location);
    } else if (value instanceof TomlArray array) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(toNode(array.get(i), location(array.inputPositionOf(i), location)));
      }
      return new Node.Sequence(items, location);
    }
    return new Node.Scalar(value.toString(), value instanceof String, location);
  }

  private Location location(@Nullable TomlPosition position, Location otherwise) {
    return position == null ? otherwise : new Location(file, position.line(), position.column());
  }
}
