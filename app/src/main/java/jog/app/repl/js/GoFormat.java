package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jog.core.data.JsonWriter;
import jog.core.text.DisplayWidth;

/** Formats values as Go's fmt package does, which nrg's scripts rely on. */
final class GoFormat {
  private static final Pattern DIRECTIVE =
      Pattern.compile("%([-+0 #]*)(\\d{0,4})(?:\\.(\\d{1,2}))?([a-zA-Z%])");
  private static final int DEFAULT_FLOAT_PRECISION = 6;

  private GoFormat() {}

  /** Concatenates the values, with a space between two of them if neither is a string. */
  static String sprint(CallArguments arguments) {
    StringBuilder text = new StringBuilder();
    List<ScriptValue> values = arguments.values();
    for (int i = 0; i < values.size(); i++) {
      if (i > 0 && !values.get(i).isString() && !values.get(i - 1).isString()) {
        text.append(' ');
      }
      text.append(values.get(i).text());
    }
    return text.toString();
  }

  static String sprintln(CallArguments arguments) {
    return arguments.values().stream()
        .map(ScriptValue::text)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  static String sprintf(CallArguments arguments) {
    Iterator<ScriptValue> values = arguments.values().stream().skip(1).iterator();
    return DIRECTIVE
        .matcher(arguments.text(0))
        .replaceAll(match -> Matcher.quoteReplacement(expand(Directive.of(match), values)));
  }

  private static String expand(Directive directive, Iterator<ScriptValue> values) {
    if (directive.verb().equals("%")) {
      return "%";
    } else if (!values.hasNext()) {
      return "%!" + directive.verb() + "(MISSING)";
    }
    return directive.format(values.next());
  }

  /** One {@code %} directive, such as {@code %-8.2f}. */
  private record Directive(String flags, int width, OptionalInt precision, String verb) {
    static Directive of(MatchResult match) {
      String width = match.group(2);
      String precision = match.group(3);
      return new Directive(
          match.group(1),
          width.isEmpty() ? 0 : Integer.parseInt(width),
          precision == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(precision)),
          match.group(4));
    }

    String format(ScriptValue value) {
      boolean showsPlus = flags.contains("+") && value.isNumber() && value.integer() >= 0;
      return pad((showsPlus ? "+" : "") + convert(value));
    }

    private String convert(ScriptValue value) {
      long integer = value.integer();
      String text = value.text();
      return switch (verb) {
        case "d" -> value.isNumber() ? Long.toString(integer) : text;
        case "b" -> Long.toString(integer, 2);
        case "o" -> Long.toString(integer, 8);
        case "x" -> toHex(value);
        case "X" -> toHex(value).toUpperCase(Locale.ROOT);
        case "c" -> Character.toString((int) integer);
        case "f", "e" ->
            String.format(
                Locale.ROOT,
                "%." + precision.orElse(DEFAULT_FLOAT_PRECISION) + verb,
                value.number());
        case "q" -> JsonWriter.compact(text);
        default -> text.substring(0, Math.min(text.length(), precision.orElse(text.length())));
      };
    }

    private static String toHex(ScriptValue value) {
      return value.isNumber()
          ? Long.toString(value.integer(), 16)
          : HexFormat.of().formatHex(value.text().getBytes(UTF_8));
    }

    private String pad(String text) {
      int padding = Math.max(0, width - DisplayWidth.of(text));
      if (flags.contains("-")) {
        return text + " ".repeat(padding);
      } else if (!flags.contains("0")) {
        return " ".repeat(padding) + text;
      }
      int signLength = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
      return text.substring(0, signLength) + "0".repeat(padding) + text.substring(signLength);
    }
  }
}
