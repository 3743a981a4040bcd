package jog.core.source.vscode;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A string of a tasks.json, split at the variables in it. */
record VsCodeText(List<Part> parts) {
  /** Where a part's text comes from. */
  enum Origin {
    /** The file. Only this may be shell code. */
    LITERAL,
    /** A folder or a setting. */
    VALUE,
    ENVIRONMENT,
    INPUT
  }

  /**
   * A run of text, or a variable.
   *
   * @param text for an environment variable or an input, its name
   * @param written as it stands in the file
   */
  record Part(Origin origin, String text, String written) {
    static Part literal(String text) {
      return new Part(Origin.LITERAL, text, text);
    }
  }

  static VsCodeText literal(String text) {
    return new VsCodeText(List.of(Part.literal(text)));
  }

  String join(Function<Part, String> textOf) {
    return parts.stream().map(textOf).collect(Collectors.joining());
  }

  String written() {
    return join(Part::written);
  }

  boolean has(Origin origin) {
    return parts.stream().anyMatch(part -> part.origin == origin);
  }
}
