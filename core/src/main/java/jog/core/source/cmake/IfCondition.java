package jog.core.source.cmake;

import java.util.List;

/**
 * The condition of the innermost {@code if} around a call.
 *
 * @param shown its text, shortened
 * @param words its arguments; empty in an {@code else}
 */
record IfCondition(String shown, List<String> words) {
  static final IfCondition NONE = new IfCondition("", List.of());

  private static final int MAX_SHOWN_LENGTH = 60;

  static IfCondition of(List<String> words) {
    return new IfCondition(shortened(String.join(" ", words)), words);
  }

  IfCondition negated() {
    return new IfCondition(shortened("NOT (" + shown + ")"), List.of());
  }

  private static String shortened(String text) {
    return text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "…" : text;
  }
}
