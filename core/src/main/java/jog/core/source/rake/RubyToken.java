package jog.core.source.rake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A token of Ruby code, or a group of tokens.
 *
 * @param text a literal's content, a group's opening word or bracket, or else the source text
 * @param start its offset in the source
 * @param children what a group holds
 */
record RubyToken(Kind kind, String text, int line, int start, int end, List<RubyToken> children) {
  /** The kinds that matter for finding tasks. */
  enum Kind {
    /** A name, with any {@code ::} in it, or a keyword. */
    WORD,
    /** A name after a dot. */
    METHOD,
    /** A string or symbol. */
    TEXT,
    /** A string with code in it, which stays as written. */
    INTERPOLATED,
    /** The key in {@code name: value}. */
    LABEL,
    /** A {@code %w} or {@code %i} list. */
    WORD_LIST,
    OPERATOR,
    /** A line break or semicolon that ends a statement. */
    SEPARATOR,
    /** Brackets, or a keyword and all up to its {@code end}. */
    GROUP,
    /** Any other value, such as a number or a regular expression. */
    VALUE
  }

  boolean is(Kind expectedKind, String expectedText) {
    return kind == expectedKind && text.equals(expectedText);
  }

  boolean isString() {
    return kind == Kind.TEXT || kind == Kind.INTERPOLATED;
  }

  /** The tokens with those of every group among them, in order. */
  static List<RubyToken> flatten(List<RubyToken> tokens) {
    List<RubyToken> all = new ArrayList<>();
    addAll(tokens, all);
    return all;
  }

  private static void addAll(List<RubyToken> tokens, List<RubyToken> all) {
    for (RubyToken token : tokens) {
      all.add(token);
      addAll(token.children, all);
    }
  }

  /** The runs of tokens between separators, without empty ones. */
  static List<List<RubyToken>> split(List<RubyToken> tokens, Predicate<RubyToken> isSeparator) {
    List<List<RubyToken>> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || isSeparator.test(tokens.get(i))) {
        if (i > from) {
          parts.add(tokens.subList(from, i));
        }
        from = i + 1;
      }
    }
    return parts;
  }
}
