package jog.core.source.just;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A recipe's parameter.
 *
 * @param written with its prefixes and its default
 * @param keywords those of its {@code [arg]} attribute
 */
record JustParameter(
    String name,
    String written,
    boolean hasDefault,
    Map<String, Optional<JustExpression>> keywords) {
  boolean isVariadic() {
    return written.startsWith("+") || written.startsWith("*");
  }

  boolean isOption() {
    return keywords.containsKey("long") || keywords.containsKey("short");
  }

  /** False for an option that is only present or absent. */
  boolean takesValue() {
    return !keywords.containsKey("flag") && !keywords.containsKey("value");
  }

  /** Whether just refuses a command line that gives it no value. */
  boolean needsValue() {
    return !hasDefault && !written.startsWith("*") && takesValue();
  }

  /** How an option is written on a command line, the long form first. */
  List<String> spellings() {
    Optional<String> longForm = optionName("long").map(text -> "--" + text);
    Optional<String> shortForm =
        optionName("short").map(text -> "-" + Character.toString(text.codePointAt(0)));
    if (longForm.isPresent() && shortForm.isPresent()) {
      return List.of(longForm.get(), shortForm.get());
    }
    return longForm.or(() -> shortForm).map(List::of).orElse(List.of());
  }

  private Optional<String> optionName(String key) {
    if (!keywords.containsKey(key)) {
      return Optional.empty();
    }
    return Optional.of(
        keyword(key).orElse(null) instanceof JustExpression.Text text && !text.value().isEmpty()
            ? text.value()
            : name);
  }

  Optional<JustExpression> keyword(String key) {
    return keywords.getOrDefault(key, Optional.empty());
  }

  /** As written, after the spellings if it is an option. */
  String usage() {
    if (!isOption()) {
      return written;
    }
    return String.join("|", spellings()) + (takesValue() ? " " + written : "");
  }
}
