package jog.core.source;

/** Lets tests write JSON without escaping its quotes. */
public final class JsonText {
  private JsonText() {}

  /** Replaces each single quote with a double quote. */
  public static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
