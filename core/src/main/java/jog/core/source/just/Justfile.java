package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/** What can be told from a justfile's text. */
public record Justfile(List<JustRecipe> recipes, Map<String, String> aliases, List<Part> parts) {
  /**
   * @param parameters as written, with their signs and defaults
   */
  public record JustRecipe(
      String name,
      String description,
      List<String> parameters,
      List<String> attributes,
      Location at) {}

  /**
   * An import, or a module.
   *
   * @param module empty for an import
   * @param path empty where a module's file has the usual name
   */
  public record Part(String module, String path) {}

  private static final String NAME = "([A-Za-z_][\\w-]*+)";
  private static final Pattern ALIAS = Pattern.compile("alias +" + NAME + " *:= *" + NAME);
  private static final Pattern PART =
      Pattern.compile(
          "(?:import\\??|mod\\?? +" + NAME + ")(?: +['\"]([^'\"\\x00]*)['\"])? *(?:#.*)?");
  private static final Pattern HEAD = Pattern.compile("@?" + NAME + "(?=[\\s:])");
  private static final Pattern DOC = Pattern.compile("\\bdoc *[(:] *(['\"])(.*?)\\1");

  public static Justfile parse(String text, Path file) {
    Justfile justfile = new Justfile(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
    List<String> attributes = new ArrayList<>();
    String comment = "";
    int line = 1;
    for (int at = 0; at < text.length(); ) {
      List<String> tokens = new ArrayList<>();
      boolean isItem = !Character.isWhitespace(text.charAt(at)) && text.charAt(at) != '#';
      int end = isItem ? scan(text, at, tokens) : lineEnd(text, at);
      String item = text.substring(at, end).strip();
      if (text.startsWith("#", at) && !text.startsWith("#!", at)) {
        comment = item.substring(1).strip();
      } else if (isItem && item.startsWith("[")) {
        comment = DOC.matcher(item).results().findFirst().map(doc -> doc.group(2)).orElse(comment);
        attributes.addAll(List.of(item.replaceAll("'[^']*+'|\"[^\"]*+\"", "").split("[^\\w-]+")));
      } else {
        if (isItem) {
          justfile.item(
              item, tokens, comment, List.copyOf(attributes), new Location(file, line, 1));
        }
        comment = "";
        attributes.clear();
      }
      for (; at <= end; at++) {
        line += text.startsWith("\n", at) ? 1 : 0;
      }
    }
    return justfile;
  }

  private void item(
      String item, List<String> tokens, String comment, List<String> attributes, Location at) {
    Matcher alias = ALIAS.matcher(item);
    Matcher part = PART.matcher(item);
    Matcher head = HEAD.matcher(item);
    if (alias.lookingAt()) {
      aliases.put(alias.group(1), alias.group(2));
    } else if (part.matches()) {
      parts.add(
          new Part(
              Objects.requireNonNullElse(part.group(1), ""),
              Objects.requireNonNullElse(part.group(2), "")));
    } else if (head.lookingAt() && tokens.indexOf(":") > 0 && !tokens.contains(":=")) {
      recipes.add(
          new JustRecipe(
              head.group(1), comment, tokens.subList(1, tokens.indexOf(":")), attributes, at));
      Limits.checkCount(recipes, "recipes", at);
    }
  }

  /**
   * Splits an item into words and colons, and returns its end. Strings and brackets may span lines.
   */
  private static int scan(String text, int from, List<String> tokens) {
    int depth = 0;
    int start = from;
    int at = from;
    for (; at < text.length() && (depth > 0 || text.charAt(at) != '\n'); at++) {
      char c = text.charAt(at);
      if (c == '\'' || c == '"' || c == '`') {
        at = stringEnd(text, at);
      } else if (c == '#') {
        at = lineEnd(text, at) - 1;
      } else if ("([{".indexOf(c) >= 0 || ")]}".indexOf(c) >= 0) {
        depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : -1));
      } else if (depth == 0 && (c == ':' || c == ' ' || c == '\t' || text.startsWith("\\\n", at))) {
        if (at > start) {
          tokens.add(text.substring(start, at));
        }
        if (c == ':') {
          tokens.add(text.startsWith(":=", at) ? ":=" : ":");
        }
        at += c == '\\' ? 1 : 0;
        start = at + 1;
      }
    }
    return Math.min(at, text.length());
  }

  private static int stringEnd(String text, int open) {
    String mark = text.substring(open, open + 1);
    String quote = text.startsWith(mark.repeat(3), open) ? mark.repeat(3) : mark;
    int at = open + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      at += mark.equals("\"") && text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + quote.length() - 1;
  }

  private static int lineEnd(String text, int from) {
    return text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
  }
}
