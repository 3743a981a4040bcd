package jog.core.source.npm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.data.JsonWriter;
import jog.core.data.Node;

/** The {@code npm_package_*} variables, which each package manager makes in its own way. */
final class PackageFields {
  private static final String PREFIX = "npm_package_";
  private static final List<String> COMMON_FIELDS = List.of("name", "version", "config", "engines");
  private static final Set<String> LONG_FIELDS =
      Set.of("readme", "notice", "licenseText", "activationEvents", "contributes");

  private final PackageManagerKind kind;
  private final Node json;
  private final Map<String, String> variables = new LinkedHashMap<>();

  private PackageFields(PackageManagerKind kind, Node json) {
    this.kind = kind;
    this.json = json;
  }

  static Map<String, String> ofNpm(Node json) {
    PackageFields fields = new PackageFields(PackageManagerKind.NPM, json);
    fields.add(COMMON_FIELDS);
    fields.addNormalizedBin();
    return fields.variables;
  }

  /**
   * pnpm's variables.
   *
   * @param allFields as before pnpm 10
   */
  static Map<String, String> ofPnpm(Node json, boolean allFields) {
    PackageFields fields = new PackageFields(PackageManagerKind.PNPM, json);
    fields.add(allFields ? fields.allNames() : COMMON_FIELDS);
    fields.add(List.of("bin"));
    return fields.variables;
  }

  /**
   * Yarn 1's variables.
   *
   * @param fromFiles see {@link YarnClassicFiles#fields}
   */
  static Map<String, String> ofYarnClassic(Node json, Map<String, String> fromFiles) {
    PackageFields fields = new PackageFields(PackageManagerKind.YARN_1, json);
    fields.variables.put(PREFIX + "name", "");
    fields.variables.put(PREFIX + "version", "");
    List<String> names = fields.allNames();
    names.removeAll(List.of("directories", "license", "bundledDependencies"));
    fields.add(names);
    fields.flatten(PREFIX + "bundleDependencies", json.get("bundledDependencies"));
    for (Map.Entry<String, String> field : fromFiles.entrySet()) {
      fields.put(PREFIX + field.getKey(), field.getValue());
    }
    YarnClassicFields.expand(json, fields.variables, PREFIX);
    fields.addNormalizedBin();
    return fields.variables;
  }

  static Map<String, String> ofBun(Node json) {
    PackageFields fields = new PackageFields(PackageManagerKind.BUN, json);
    fields.add(List.of("name", "version"));
    for (Node.Field field : json.get("config").fields()) {
      if (field.value() instanceof Node.Scalar scalar && scalar.isString()) {
        fields.variables.put(PREFIX + "config_" + field.key(), scalar.value());
      }
    }
    return fields.variables;
  }

  /** Replaces what a shell would not take in a variable's name. */
  static String toVariableName(String key) {
    char[] name = key.toCharArray();
    for (int i = 0; i < name.length; i++) {
      if (name[i] >= 128 || !Character.isLetterOrDigit(name[i])) {
        name[i] = '_';
      }
    }
    return new String(name);
  }

  private List<String> allNames() {
    List<String> names = new ArrayList<>();
    for (Node.Field field : json.fields()) {
      String key = field.key();
      if (!key.startsWith("_") && !key.equals("bin") && !LONG_FIELDS.contains(key)) {
        names.add(key);
      }
    }
    return names;
  }

  private void add(List<String> fields) {
    for (String field : fields) {
      if (json.has(field)) {
        flatten(PREFIX + field, json.get(field));
      }
    }
  }

  private void addNormalizedBin() {
    Node bin = json.get("bin");
    if (bin instanceof Node.Scalar path) {
      addBin(json.text("name"), path.value());
    } else {
      bin.textsByKey().forEach(this::addBin);
    }
  }

  private void addBin(String name, String path) {
    String unscopedName = name.substring(name.lastIndexOf('/') + 1);
    put(PREFIX + "bin_" + unscopedName, path.startsWith("./") ? path.substring(2) : path);
  }

  private void flatten(String name, Node node) {
    if (node instanceof Node.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        flatten(name + "_" + i, list.items().get(i));
      }
    } else if (node instanceof Node.Mapping) {
      for (Node.Field field : node.fields()) {
        if (kind != PackageManagerKind.PNPM || !field.key().startsWith("_")) {
          flatten(name + "_" + field.key(), field.value());
        }
      }
    } else if (node instanceof Node.Scalar scalar) {
      boolean isFalse = !scalar.isString() && scalar.value().equals("false");
      put(name, isFalse && kind == PackageManagerKind.NPM ? "" : scalar.value());
    } else if (kind == PackageManagerKind.NPM || kind == PackageManagerKind.PNPM) {
      put(name, kind == PackageManagerKind.NPM ? "" : "null");
    }
  }

  private void put(String name, String value) {
    if (kind == PackageManagerKind.NPM || kind == PackageManagerKind.BUN) {
      variables.put(name, value);
    } else {
      variables.put(
          toVariableName(name), value.indexOf('\n') < 0 ? value : JsonWriter.compact(value));
    }
  }
}
