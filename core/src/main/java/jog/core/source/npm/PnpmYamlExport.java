package jog.core.source.npm;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.host.Host;
import org.jspecify.annotations.Nullable;

/** The settings of {@code pnpm-workspace.yaml} as pnpm 10 gives them to scripts: a map as JSON. */
final class PnpmYamlExport {
  /** JavaScript writes a number of up to this many digits as it was read. */
  private static final int EXACT_DIGITS = 15;

  private final Host host;
  private final Path root;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private Optional<String> unknownValue = Optional.empty();

  private PnpmYamlExport(Host host, Path root) {
    this.host = host;
    this.root = root;
  }

  static PnpmYamlExport of(Host host, Path root, Node yaml) {
    return host.memo()
        .computeIfAbsent(
            "pnpm export " + root,
            () -> {
              PnpmYamlExport export = new PnpmYamlExport(host, root);
              for (Node.Field field : yaml.fields()) {
                export.add(field.key(), field.value());
              }
              return export;
            });
  }

  /** By their names in kebab case. Lists are not exported. */
  Map<String, String> settings() {
    return settings;
  }

  /** A value that pnpm may write otherwise, such as a date. */
  Optional<String> unknownValue() {
    return unknownValue;
  }

  private void add(String key, Node node) {
    Object value = toValue(node);
    switch (key) {
      case "allowBuilds" -> {}
      case "allowNonAppliedPatches" -> settings.putIfAbsent("allow-unused-patches", toText(value));
      case "onlyBuiltDependenciesFile" -> put(key, inRoot(node.text().orElse("")));
      case "overrides" -> put(key, node.fields().isEmpty() ? null : overrides(node));
      case "patchedDependencies" -> {
        Map<String, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> patch : node.textsByKey().entrySet()) {
          files.put(patch.getKey(), inRoot(patch.getValue()));
        }
        put(key, node instanceof Node.Mapping ? files : null);
      }
      default -> {
        if (!(value instanceof List)) {
          put(key, value instanceof String text ? SettingValues.expand(host, text) : value);
        }
      }
    }
  }

  private void put(String key, @Nullable Object value) {
    settings.put(PnpmSettings.toKebabCase(key), toText(value));
  }

  private static String toText(@Nullable Object value) {
    if (value == null
        || value.equals(false)
        || (value instanceof BigDecimal number && number.signum() == 0)) {
      return "";
    } else if (value instanceof String text && text.indexOf('\n') < 0) {
      return text;
    }
    return value instanceof Boolean || value instanceof Number
        ? value.toString()
        : JsonWriter.compact(value);
  }

  private String inRoot(String path) {
    return path.isEmpty() ? "" : host.resolve(root, path).toString();
  }

  /** In an override, {@code $name} stands for the root's dependency on that package. */
  private Map<String, @Nullable Object> overrides(Node node) {
    Map<String, @Nullable Object> overrides = toMap(node);
    for (Map.Entry<String, @Nullable Object> override : overrides.entrySet()) {
      if (override.getValue() instanceof String text && text.startsWith("$")) {
        Node json = Workspace.readOrEmpty(host, root.resolve(PackageJson.FILE_NAME));
        for (String key : List.of("devDependencies", "dependencies", "optionalDependencies")) {
          json.get(key).get(text.substring(1)).text().ifPresent(override::setValue);
        }
      }
    }
    return overrides;
  }

  private @Nullable Object toValue(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.isString() ? scalar.value() : toConstant(scalar.value());
    } else if (node instanceof Node.Sequence list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Node item : list.items()) {
        items.add(toValue(item));
      }
      return items;
    }
    return node instanceof Node.Mapping ? toMap(node) : null;
  }

  /** A JavaScript object has its whole-number keys first, in ascending order. */
  private Map<String, @Nullable Object> toMap(Node mapping) {
    Map<Integer, String> indexes = new TreeMap<>();
    for (Node.Field field : mapping.fields()) {
      String key = field.key();
      if (!key.isEmpty() && Character.isDigit(key.charAt(0)) && key.matches("0|[1-9]\\d{0,8}")) {
        indexes.put(Integer.valueOf(key), key);
      }
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (String key : indexes.values()) {
      map.put(key, null);
    }
    for (Node.Field field : mapping.fields()) {
      map.put(field.key(), toValue(field.value()));
    }
    return map;
  }

  private @Nullable Object toConstant(String written) {
    return switch (written.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      case "null", "~" -> null;
      default -> toNumber(written);
    };
  }

  private Object toNumber(String written) {
    // Below a millionth, JavaScript writes an exponent.
    if (written.length() > EXACT_DIGITS || !written.matches("-?(0|[1-9]\\d*)(\\.\\d{1,6})?")) {
      unknownValue = Optional.of(written);
      return written;
    }
    return new BigDecimal(new BigDecimal(written).stripTrailingZeros().toPlainString());
  }
}
