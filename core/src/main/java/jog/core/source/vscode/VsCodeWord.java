package jog.core.source.vscode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jog.core.data.Node;
import jog.core.shell.Shell;
import jog.core.source.vscode.VsCodeText.Origin;
import jog.core.source.vscode.VsCodeText.Part;

/**
 * A task's command, or one of its arguments.
 *
 * @param quoting {@code strong}, {@code weak} or {@code escape}; empty for a plain string
 */
record VsCodeWord(VsCodeText text, String quoting) {
  static VsCodeWord literal(String text) {
    return new VsCodeWord(VsCodeText.literal(text), "");
  }

  /** Reads a string, a list of strings, or an object with {@code value} and {@code quoting}. */
  static Optional<VsCodeWord> parse(Node node, VsCodeVariables variables) {
    boolean isObject = node instanceof Node.Mapping;
    List<String> texts = (isObject ? node.get("value") : node).texts();
    String quoting = isObject ? node.get("quoting").text().orElse("strong") : "";
    return texts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new VsCodeWord(
                variables.parse(String.join(" ", texts), node.location()),
                quoting.toLowerCase(Locale.ROOT)));
  }

  /** The parts with the quotes that VS Code gives them for a shell. */
  List<Part> quotedFor(Shell shell) {
    boolean isCmd = shell.language() == Shell.Language.CMD;
    return switch (quoting) {
      case "" -> hasBareSpace() ? between(isCmd ? "\"" : "'") : text.parts();
      case "weak" -> isCmd ? text.parts() : between("\"");
      case "escape" -> isCmd ? text.parts() : escaped(shell);
      default -> between(isCmd ? "\"" : "'");
    };
  }

  /** Whether it has a space outside quotes, which is all that makes VS Code quote a string. */
  boolean hasBareSpace() {
    String value = text.join(part -> part.origin() == Origin.LITERAL ? part.text() : "_");
    char quote = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == ' ') {
        char first = value.charAt(0);
        return (first != '\'' && first != '"') || value.charAt(value.length() - 1) != first;
      }
    }
    return false;
  }

  private List<Part> between(String quote) {
    List<Part> parts = new ArrayList<>(text.parts());
    parts.add(0, Part.literal(quote));
    parts.add(Part.literal(quote));
    return parts;
  }

  private List<Part> escaped(Shell shell) {
    UnaryOperator<String> escape =
        isPowerShell(shell)
            ? value -> value.replaceAll("[ \"'()]", "`$0")
            : value -> value.replaceAll("[ \"']", "\\\\$0");
    return text.parts().stream()
        .map(
            part ->
                part.origin() == Origin.LITERAL ? Part.literal(escape.apply(part.text())) : part)
        .toList();
  }

  static boolean isPowerShell(Shell shell) {
    return shell.name().equals("powershell") || shell.name().equals("pwsh");
  }
}
