package jog.core.source.gradle;

/**
 * A piece of a Groovy or Kotlin script.
 *
 * @param text for a string, what is between its quotes
 * @param start its offset in the script
 */
record GradleToken(Kind kind, String text, int line, int start) {
  static final GradleToken NONE = new GradleToken(Kind.SYMBOL, "", 0, 0);

  enum Kind {
    WORD,
    STRING,
    /** A string with a {@code $} expression, whose value jog does not know. */
    TEMPLATE,
    SYMBOL
  }

  /** Whether it is this word or symbol. A string never is. */
  boolean is(String code) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(code);
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isString() {
    return kind == Kind.STRING;
  }

  boolean isStringOrTemplate() {
    return kind == Kind.STRING || kind == Kind.TEMPLATE;
  }
}
