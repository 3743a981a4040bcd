package jog.core.source.mix;

/**
 * A piece of Elixir text.
 *
 * @param text without the quotes or the colon of a string, an atom or a key
 * @param start with {@code end}, its range in the file's text
 */
record ElixirToken(Kind kind, String text, int line, int start, int end) {
  /** Stands for what lies beyond a file's ends. */
  static final ElixirToken NONE = new ElixirToken(Kind.SYMBOL, "", 0, 0, 0);

  enum Kind {
    /**
     * A name, a keyword or a number. A module's name includes its dots, an attribute its at sign.
     */
    WORD,
    ATOM,
    /** As in {@code name:} or {@code "a.name":}. */
    KEY,
    STRING,
    /** A sigil that gives no string, or a character such as {@code ?a}. */
    OTHER_LITERAL,
    SYMBOL
  }

  boolean is(Kind otherKind, String otherText) {
    return kind == otherKind && text.equals(otherText);
  }

  /** Whether it is this word or symbol, and no literal that only reads the same. */
  boolean isCode(String code) {
    return is(Kind.WORD, code) || is(Kind.SYMBOL, code);
  }

  /** 1 if it opens a bracket or a block, -1 if it closes one, and else 0. */
  int nesting() {
    if (kind != Kind.WORD && kind != Kind.SYMBOL) {
      return 0;
    }
    return switch (text) {
      case "(", "[", "{", "do", "fn" -> 1;
      case ")", "]", "}", "end" -> -1;
      default -> 0;
    };
  }
}
