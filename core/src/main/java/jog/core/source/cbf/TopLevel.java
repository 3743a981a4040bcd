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
import jog.core.source.cbf.CbfProblem.Element;

/**
 * A file's title, and the entry under it.
 *
 * @param title empty if the file starts directly with an entry's keys
 * @param simple whether the file has only names and commands, and no keys such as {@code options}
 */
record TopLevel(String title, Node body, boolean simple) {
  private static final String SUPPORTED_VERSION = "1";

  static TopLevel parse(Node document, Path file, NodeValidator validator) {
    String fileName = FilePaths.name(file);
    boolean simple = fileName.contains(".simple.");
    Map<String, Node.Field> content = contentOf(document, validator);
    List<Node.Field> fields = List.copyOf(content.values());
    Node.Field first = fields.get(0);
    if (!simple
        && fields.size() == 1
        && first.key().equals(CbfKeys.SKIP_SOURCES)
        && first.value().fields().isEmpty()) {
      return new TopLevel("", new Node.Mapping(content, List.of(), document.location()), simple);
    }
    if (!simple
        && content.containsKey("options")
        && (CbfKeys.ENTRY.contains(first.key()) || first.key().equals(CbfKeys.SKIP_SOURCES))) {
      return new TopLevel("", new Node.Mapping(content, List.of(), document.location()), simple);
    }
    // cbf ignores further keys, so in its own files they are only a warning.
    boolean isError = !fileName.startsWith("cbf.");
    for (Node.Field extra : fields.subList(1, fields.size())) {
      validator.report(
          new Problem(isError, extra.location(), new CbfProblem.SecondTopLevelKey(extra.key())));
    }
    if (!simple && looksSimple(first.value())) {
      throw new RefusalException(
          first.value().location(), new CbfProblem.LooksLikeSimpleFile(fileName));
    }
    return new TopLevel(first.key(), first.value(), simple);
  }

  /** The top-level fields without {@code version}, {@code $schema} and {@code x-…}. Never empty. */
  private static Map<String, Node.Field> contentOf(Node document, NodeValidator validator) {
    if (document instanceof Node.Empty) {
      throw new RefusalException(document.location(), new CbfProblem.EmptyFile());
    } else if (!(document instanceof Node.Mapping)) {
      throw new RefusalException(document.location(), new CbfProblem.TopLevelNotAMap());
    }
    Map<String, Node.Field> content = new LinkedHashMap<>();
    for (Node.Field field : validator.fields(document, Element.FILE)) {
      if (isFormatVersion(field)) {
        requireSupportedVersion(field.value());
      } else if (!field.key().equals("$schema") && !field.key().startsWith("x-")) {
        content.put(field.key(), field);
      }
    }
    if (content.isEmpty()) {
      throw new RefusalException(document.location(), new CbfProblem.NoTasks());
    }
    return content;
  }

  /** With any value but a number, {@code version} is an ordinary title. */
  private static boolean isFormatVersion(Node.Field field) {
    return field.key().equals("version") && field.value().text().orElse("").matches("[0-9.]+");
  }

  private static void requireSupportedVersion(Node value) {
    String version = value.text().orElse("");
    if (!version.equals(SUPPORTED_VERSION)) {
      throw new RefusalException(value.location(), new CbfProblem.UnsupportedVersion(version));
    }
  }

  private static boolean looksSimple(Node body) {
    return !body.fields().isEmpty()
        && body.fields().stream().noneMatch(field -> resemblesEntryKey(field.key()));
  }

  private static boolean resemblesEntryKey(String key) {
    return CbfKeys.ENTRY.contains(key)
        || key.equals(CbfKeys.SKIP_SOURCES)
        || !Suggestions.closest(key, List.of("options", "command")).isEmpty();
  }
}
