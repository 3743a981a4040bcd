package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jog.core.data.JsonWriter;
import jog.core.text.DisplayWidth;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;

/** Text as Go's fmt package makes it, which nrg's scripts rely on. */
final class GoFormat {
  private static final Pattern VERB =
      Pattern.compile("%([-+0 #]*)(\\d{0,4})(?:\\.(\\d{1,2}))?([a-zA-Z%])");

  private GoFormat() {}

  /** A space stands between two values if neither is a string. */
  static String sprint(Globals.Arguments arguments) {
    StringBuilder text = new StringBuilder();
    List<Object> values = arguments.values();
    for (int i = 0; i < values.size(); i++) {
      boolean spaced =
          i > 0
              && !(values.get(i) instanceof CharSequence)
              && !(values.get(i - 1) instanceof CharSequence);
      text.append(spaced ? " " : "").append(arguments.globals().text(values.get(i)));
    }
    return text.toString();
  }

  static String sprintln(Globals.Arguments arguments) {
    return arguments.values().stream()
        .map(arguments.globals()::text)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  static String sprintf(Globals.Arguments arguments) {
    Iterator<Object> values = arguments.values().stream().skip(1).iterator();
    return VERB.matcher(arguments.text(0))
        .replaceAll(
            verb ->
                Matcher.quoteReplacement(
                    verb.group(4).equals("%")
                        ? "%"
                        : values.hasNext()
                            ? padded(value(verb, values.next(), arguments.globals()), verb)
                            : "%!" + verb.group(4) + "(MISSING)"));
  }

  private static String value(MatchResult verb, @Nullable Object value, Globals globals) {
    String text = globals.text(value);
    String precision = verb.group(3);
    long whole = value instanceof Number number ? number.longValue() : 0;
    String sign = verb.group(1).contains("+") && value instanceof Number && whole >= 0 ? "+" : "";
    return sign
        + switch (verb.group(4)) {
          case "d" -> value instanceof Number ? Long.toString(whole) : text;
          case "b" -> Long.toString(whole, 2);
          case "o" -> Long.toString(whole, 8);
          case "x" -> hex(value, text);
          case "X" -> hex(value, text).toUpperCase(Locale.ROOT);
          case "c" -> Character.toString((int) whole);
          case "f", "e" ->
              String.format(
                  Locale.ROOT,
                  "%." + (precision == null ? "6" : precision) + verb.group(4),
                  Context.toNumber(value));
          case "q" -> JsonWriter.compact(text);
          default ->
              precision == null
                  ? text
                  : text.substring(0, Math.min(text.length(), Integer.parseInt(precision)));
        };
  }

  private static String hex(@Nullable Object value, String text) {
    return value instanceof Number number
        ? Long.toString(number.longValue(), 16)
        : HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private static String padded(String text, MatchResult verb) {
    int missing =
        Math.max(
            0,
            (verb.group(2).isEmpty() ? 0 : Integer.parseInt(verb.group(2)))
                - DisplayWidth.of(text));
    if (verb.group(1).contains("-")) {
      return text + " ".repeat(missing);
    }
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    return verb.group(1).contains("0")
        ? text.substring(0, sign) + "0".repeat(missing) + text.substring(sign)
        : " ".repeat(missing) + text;
  }
}
