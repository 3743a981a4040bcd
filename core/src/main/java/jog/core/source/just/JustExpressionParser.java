package jog.core.source.just;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Limits;

/** Parses expressions. It accepts a little more than just does, and knows no precedence. */
final class JustExpressionParser {
  private static final List<String> OPERATORS =
      List.of("||", "&&", "==", "!=", "=~", "!~", "++", "+", "/");
  private static final JustExpression SLASH = new JustExpression.Text("/");

  private final JustScanner scanner;
  private final List<JustExpression.Reference> references = new ArrayList<>();
  private int depth;

  JustExpressionParser(JustScanner scanner) {
    this.scanner = scanner;
  }

  /** The variables that were used since the last call. */
  List<JustExpression.Reference> takeReferences() {
    List<JustExpression.Reference> taken = List.copyOf(references);
    references.clear();
    return taken;
  }

  JustExpression expression() {
    if (depth == Limits.MAX_NESTING) {
      throw scanner.unknown(scanner.position(), "so deep a nesting");
    }
    depth++;
    try {
      return operands();
    } finally {
      depth--;
    }
  }

  private JustExpression operands() {
    List<JustExpression> parts = new ArrayList<>();
    boolean isText = true;
    String operator;
    do {
      while (scanner.accept("/")) {
        parts.add(SLASH);
      }
      parts.add(scanner.acceptKeyword("if") ? conditional() : value());
      operator = acceptOperator();
      if (operator.equals("/")) {
        parts.add(SLASH);
      } else if (operator.length() > 1) {
        isText = false;
      }
    } while (!operator.isEmpty());
    if (!isText) {
      return JustExpression.COMPUTED;
    }
    return parts.size() == 1 ? parts.get(0) : new JustExpression.Joined(parts);
  }

  private String acceptOperator() {
    for (String operator : OPERATORS) {
      if (scanner.accept(operator)) {
        return operator;
      }
    }
    return "";
  }

  private JustExpression conditional() {
    boolean hasElse;
    do {
      expression();
      block();
      hasElse = scanner.acceptKeyword("else");
    } while (hasElse && scanner.acceptKeyword("if"));
    if (hasElse) {
      block();
    }
    return JustExpression.COMPUTED;
  }

  private void block() {
    if (!scanner.open("{")) {
      throw scanner.unexpected();
    }
    expression();
    scanner.close("}");
  }

  /** An operand. A parameter's default is one. */
  JustExpression value() {
    boolean isNegated = false;
    while (scanner.accept("!")) {
      isNegated = true;
    }
    JustExpression operand = operand();
    return isNegated ? JustExpression.COMPUTED : operand;
  }

  private JustExpression operand() {
    int start = scanner.skipSpace();
    if (scanner.current() == '`') {
      scanner.skipString();
      return JustExpression.COMPUTED;
    } else if (nextIsString()) {
      return string();
    } else if (scanner.startsWith("f'") || scanner.startsWith("f\"")) {
      return formatString();
    } else if (scanner.open("(")) {
      JustExpression inner = expression();
      scanner.close(")");
      return inner;
    } else if (scanner.open("[")) {
      return sequence("]");
    }
    String name = scanner.name();
    if (scanner.open("(")) {
      return sequence(")");
    }
    JustExpression.Reference reference =
        new JustExpression.Reference(name, scanner.locationOf(start));
    references.add(reference);
    Limits.checkCount(references, "variables in one statement", reference.location());
    return reference;
  }

  private JustExpression sequence(String closing) {
    while (!scanner.nextIs(closing)) {
      expression();
      if (!scanner.accept(",")) {
        break;
      }
    }
    scanner.close(closing);
    return JustExpression.COMPUTED;
  }

  boolean nextIsString() {
    return scanner.nextIs("'")
        || scanner.nextIs("\"")
        || scanner.nextIs("x'")
        || scanner.nextIs("x\"");
  }

  JustExpression string() {
    if (!nextIsString()) {
      throw scanner.unexpected();
    }
    int start = scanner.skipSpace();
    boolean isExpanded = scanner.accept("x");
    String quote = scanner.quote();
    String raw = scanner.skipString();
    String value = unescape(quote.length() > 1 ? JustStrings.unindent(raw) : raw, quote, start);
    return isExpanded ? new JustExpression.ExpandedText(value) : new JustExpression.Text(value);
  }

  private JustExpression formatString() {
    int start = scanner.position();
    scanner.expect("f");
    String quote = scanner.quote();
    scanner.expect(quote);
    List<JustExpression> parts = new ArrayList<>();
    while (true) {
      String raw = scanner.stringPart(start, quote, /* isFormat= */ true);
      parts.add(new JustExpression.Text(unescape(raw.replace("{{{{", "{{"), quote, start)));
      if (scanner.accept(quote)) {
        return new JustExpression.Joined(parts);
      }
      parts.add(interpolation());
    }
  }

  /** Reads the {@code {{...}}} at the position. */
  JustExpression interpolation() {
    scanner.open("{{");
    JustExpression inner = expression();
    scanner.close("}}");
    return inner;
  }

  private String unescape(String raw, String quote, int start) {
    Optional<String> value = quote.startsWith("'") ? Optional.of(raw) : JustStrings.unescape(raw);
    return value.orElseThrow(() -> scanner.unknown(start, "an escape in the string"));
  }
}
