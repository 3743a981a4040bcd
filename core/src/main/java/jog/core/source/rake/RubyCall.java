package jog.core.source.rake;

import java.util.List;
import java.util.Optional;
import jog.core.source.rake.RubyToken.Kind;

/**
 * A statement that calls a method.
 *
 * @param name as in {@code task} or {@code Rake::TestTask.new}
 * @param arguments the tokens of each argument
 */
record RubyCall(String name, int line, List<List<RubyToken>> arguments, Optional<RubyToken> block) {
  /** Reads the call that a statement starts with, after any {@code variable =}. */
  static Optional<RubyCall> parse(List<RubyToken> statement) {
    int next = statement.size() > 2 && statement.get(1).is(Kind.OPERATOR, "=") ? 2 : 0;
    next += statement.size() > next + 1 && statement.get(next).is(Kind.OPERATOR, "::") ? 1 : 0;
    RubyToken first = statement.get(next++);
    if (first.kind() != Kind.WORD) {
      return Optional.empty();
    }
    StringBuilder name = new StringBuilder(first.text());
    while (next + 1 < statement.size() && statement.get(next + 1).kind() == Kind.METHOD) {
      if (statement.get(next).kind() != Kind.OPERATOR) {
        break;
      }
      name.append('.').append(statement.get(next + 1).text());
      next += 2;
    }
    int end = next;
    while (end < statement.size() && !endsArguments(statement.get(end))) {
      end++;
    }
    List<RubyToken> arguments = statement.subList(next, end);
    if (!arguments.isEmpty() && arguments.get(0).is(Kind.GROUP, "(")) {
      arguments = arguments.get(0).children();
      end = next + 1;
    }
    Optional<RubyToken> block = statement.stream().skip(end).findFirst().filter(RubyCall::isBlock);
    return Optional.of(new RubyCall(name.toString(), first.line(), atCommas(arguments), block));
  }

  private static boolean endsArguments(RubyToken token) {
    return isBlock(token)
        || (token.kind() == Kind.WORD && RubyGroups.MODIFIERS.contains(token.text()));
  }

  private static boolean isBlock(RubyToken token) {
    return token.is(Kind.GROUP, "do") || token.is(Kind.GROUP, "{");
  }

  private static List<List<RubyToken>> atCommas(List<RubyToken> tokens) {
    return RubyToken.split(
        tokens, token -> token.is(Kind.OPERATOR, ",") || token.kind() == Kind.SEPARATOR);
  }

  /** The first argument, if it is one string or symbol with no code in it. */
  Optional<String> literalArgument() {
    return arguments.stream().findFirst().flatMap(RubyCall::literal);
  }

  static Optional<String> literal(List<RubyToken> tokens) {
    return tokens.size() == 1 && tokens.get(0).kind() == Kind.TEXT
        ? Optional.of(tokens.get(0).text())
        : Optional.empty();
  }

  /** What the block holds, without its {@code |parameters|}. */
  List<RubyToken> blockBody() {
    List<RubyToken> body = block.map(RubyToken::children).orElse(List.of());
    if (!body.isEmpty() && body.get(0).is(Kind.OPERATOR, "|")) {
      for (int i = 1; i < body.size(); i++) {
        if (body.get(i).is(Kind.OPERATOR, "|")) {
          return body.subList(i + 1, body.size());
        }
      }
    }
    return body;
  }

  /** The string that the block gives to an attribute, as in {@code t.name = "x"}. */
  Optional<String> attribute(String attribute) {
    return statements(blockBody()).stream()
        .filter(tokens -> tokens.size() == 5 && tokens.get(2).is(Kind.METHOD, attribute))
        .filter(tokens -> tokens.get(3).is(Kind.OPERATOR, "="))
        .flatMap(tokens -> literal(tokens.subList(4, 5)).stream())
        .findFirst();
  }

  static List<List<RubyToken>> statements(List<RubyToken> tokens) {
    return RubyToken.split(tokens, token -> token.kind() == Kind.SEPARATOR);
  }

  /** The items of a list, or one value; what is no literal is given as written. */
  static List<String> items(List<RubyToken> value, String source) {
    if (value.size() == 1 && value.get(0).kind() == Kind.WORD_LIST) {
      String words = value.get(0).text().strip();
      return words.isEmpty() ? List.of() : List.of(words.split("\\s+"));
    }
    boolean isList = value.size() == 1 && value.get(0).is(Kind.GROUP, "[");
    return atCommas(isList ? value.get(0).children() : value).stream()
        .map(item -> literal(item).orElseGet(() -> asWritten(item, source)))
        .toList();
  }

  static String asWritten(List<RubyToken> tokens, String source) {
    return tokens.isEmpty()
        ? ""
        : source.substring(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
  }
}
