package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;

/**
 * A file's title, and the entry under it.
 *
 * @param simple whether values are commands and maps are submenus, with no keys between
 */
record TopLevel(String title, Node body, boolean simple) {
  private static final String SHAPE =
      "A file has one title, and its tasks under that: `title: {options: {name: command}}`.";

  static TopLevel of(Node document, Path file, NodeValidator values) {
    String fileName = FilePaths.name(file);
    boolean simple = fileName.contains(".simple.");
    if (document instanceof Node.Empty) {
      throw new RefusalException(
          document.location(),
          "the file is empty",
          "Add a task, as in `options: {hello: echo hello}`, or remove the file.");
    } else if (!(document instanceof Node.Mapping)) {
      throw new RefusalException(document.location(), "the top level is not a map", SHAPE);
    }
    Map<String, Node.Field> content = new LinkedHashMap<>();
    for (Node.Field field : values.fields(document, "the file")) {
      if (!isAboutTheFile(field)) {
        content.put(field.key(), field);
      }
    }
    if (content.isEmpty()) {
      throw new RefusalException(document.location(), "the file has no tasks", SHAPE);
    }
    Node.Field first = content.values().iterator().next();
    if (content.containsKey("options") && !simple && CbfKeys.ENTRY.contains(first.key())) {
      return new TopLevel("", new Node.Mapping(content, List.of(), document.location()), false);
    }
    content.values().stream()
        .skip(1)
        .forEach(
            extra ->
                // cbf ignores such a key, so its own files stay usable.
                values.add(
                    new Problem(
                        !fileName.startsWith("cbf."),
                        extra.location(),
                        "`" + extra.key() + "` is a second top-level key",
                        SHAPE)));
    if (!simple && looksSimple(first.value())) {
      throw new RefusalException(
          first.value().location(),
          "these look like the tasks of a simple file",
          "Put them under `options:`, or name the file "
              + fileName.replaceFirst("(\\.\\w+)?$", ".simple$1")
              + ".");
    }
    return new TopLevel(first.key(), first.value(), simple);
  }

  private static boolean isAboutTheFile(Node.Field field) {
    String text = field.value().text().orElse("");
    if (field.key().equals("version") && text.matches("[0-9.]+")) {
      if (!text.equals("1")) {
        throw new RefusalException(
            field.value().location(),
            "this jog reads version 1 of the format, not " + text,
            "Upgrade jog.");
      }
      return true;
    }
    return field.key().equals("$schema") || field.key().startsWith("x-");
  }

  private static boolean looksSimple(Node body) {
    return !body.fields().isEmpty()
        && body.fields().stream()
            .noneMatch(
                field ->
                    CbfKeys.ENTRY.contains(field.key())
                        || !Suggestions.closest(field.key(), List.of("options", "command"))
                            .isEmpty());
  }
}
