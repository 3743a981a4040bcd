package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.source.cbf.CbfProblem.Element;
import jog.core.source.cbf.CbfProblem.ValueOf;

/** Parses the {@code command} key: text, a list or a numbered map, or one of these for each OS. */
record CommandKeyParser(NodeValidator validator) {
  static boolean isPerOs(Node command) {
    return command instanceof Node.Mapping && CbfKeys.SYSTEMS.stream().anyMatch(command::has);
  }

  /** The lines under each OS's key, or all of them under {@link CbfKeys#DEFAULT_OS}. */
  Map<String, List<String>> parse(Node command) {
    if (!isPerOs(command)) {
      return Map.of(CbfKeys.DEFAULT_OS, parseLines(command));
    }
    validator.checkKeys(command, new ValueOf("command"), CbfKeys.SYSTEMS);
    Map<String, List<String>> linesByOs = new LinkedHashMap<>();
    for (Node.Field field : command.fields()) {
      if (CbfKeys.SYSTEMS.contains(field.key())) {
        linesByOs.put(field.key(), parseLines(field.value()));
      }
    }
    return linesByOs;
  }

  private List<String> parseLines(Node command) {
    List<Node> items =
        isNumberedMap(command) ? inNumericOrder(command) : NodeValidator.items(command);
    List<String> lines = new ArrayList<>();
    for (Node item : items) {
      String line = validator.text(item, Element.COMMAND).orElse("");
      // A line with a NUL already has an error.
      if (hasOnlyCurlyQuotes(line) && line.indexOf('\0') < 0) {
        validator.warn(item.location(), new CbfProblem.CurlyQuote());
      }
      if (!line.isBlank()) {
        // A YAML block ends with a newline, after which arguments would be a command of their own.
        lines.add(line.endsWith("\n") ? line.stripTrailing() : line);
      }
    }
    return lines;
  }

  private static boolean isNumberedMap(Node command) {
    return command instanceof Node.Mapping
        && command.fields().stream().allMatch(field -> field.key().matches("[0-9]{1,9}"));
  }

  private List<Node> inNumericOrder(Node numberedMap) {
    return validator.fields(numberedMap, new ValueOf("command")).stream()
        .sorted(Comparator.comparingInt(field -> Integer.parseInt(field.key())))
        .map(Node.Field::value)
        .toList();
  }

  /** Next to straight quotes, curly ones are probably meant as text. */
  private static boolean hasOnlyCurlyQuotes(String line) {
    return (line.contains("“") || line.contains("‘"))
        && !line.contains("\"")
        && !line.contains("'");
  }
}
