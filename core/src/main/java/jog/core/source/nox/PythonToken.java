package jog.core.source.nox;

/**
 * A token of Python.
 *
 * @param text for a string, its value
 */
record PythonToken(Kind kind, String text) {
  enum Kind {
    /** A name, a keyword or a number. */
    WORD,
    STRING,
    /** An f-string with a field, whose value only Python knows. */
    TEMPLATE,
    SYMBOL
  }

  /** Whether it is this word or symbol. */
  boolean is(String code) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(code);
  }

  /** How it changes the depth of brackets. */
  int nesting() {
    if (kind != Kind.SYMBOL) {
      return 0;
    }
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }
}
