package jog.core.source.just;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/** Finds the recipes, aliases and imports in a justfile, and skips everything else. */
final class JustfileParser {
  private static final String NAME = "([A-Za-z_][\\w-]*+)";
  private static final Pattern ALIAS = Pattern.compile("alias +" + NAME + " *:= *" + NAME);
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?:import\\??|mod\\?? +" + NAME + ")(?: +['\"]([^'\"\\x00]*)['\"])? *(?:#.*)?");
  private static final Pattern RECIPE_NAME = Pattern.compile("@?" + NAME + "(?=[\\s:])");
  private static final Pattern DOC_ATTRIBUTE = Pattern.compile("\\bdoc *[(:] *(['\"])(.*?)\\1");
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
  private static final Pattern ATTRIBUTE_NAME = Pattern.compile("[\\w-]+");

  private final String text;
  private final Path file;
  private final List<Justfile.RecipeHeader> recipes = new ArrayList<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final List<Justfile.Import> imports = new ArrayList<>();

  // What the lines directly above say about the next recipe.
  private final List<String> attributes = new ArrayList<>();
  private String description = "";

  JustfileParser(String text, Path file) {
    this.text = text;
    this.file = file;
  }

  Justfile parse() {
    int line = 1;
    int start = 0;
    while (start < text.length()) {
      int end = parseLine(start, line);
      for (; start <= end; start++) {
        if (text.startsWith("\n", start)) {
          line++;
        }
      }
    }
    return new Justfile(recipes, aliases, imports);
  }

  /** Parses the logical line at an offset, and returns the offset of its end. */
  private int parseLine(int start, int line) {
    char first = text.charAt(start);
    if (Character.isWhitespace(first) || text.startsWith("#!", start)) {
      clearPending();
      return lineEnd(start);
    }
    if (first == '#') {
      int end = lineEnd(start);
      description = text.substring(start + 1, end).strip();
      return end;
    }
    List<String> tokens = new ArrayList<>();
    int end = tokenize(start, tokens);
    String statement = text.substring(start, end).strip();
    if (first == '[') {
      parseAttributes(statement);
    } else {
      parseStatement(statement, tokens, new Location(file, line, 1));
      clearPending();
    }
    return end;
  }

  private void clearPending() {
    description = "";
    attributes.clear();
  }

  private void parseAttributes(String statement) {
    Matcher doc = DOC_ATTRIBUTE.matcher(statement);
    if (doc.find()) {
      description = doc.group(2);
    }
    Matcher name = ATTRIBUTE_NAME.matcher(QUOTED.matcher(statement).replaceAll(""));
    while (name.find()) {
      attributes.add(name.group());
    }
  }

  private void parseStatement(String statement, List<String> tokens, Location location) {
    Matcher alias = ALIAS.matcher(statement);
    Matcher imported = IMPORT.matcher(statement);
    Matcher recipe = RECIPE_NAME.matcher(statement);
    int colon = tokens.indexOf(":");
    if (alias.lookingAt()) {
      aliases.put(alias.group(1), alias.group(2));
    } else if (imported.matches()) {
      imports.add(
          new Justfile.Import(
              requireNonNullElse(imported.group(1), ""),
              requireNonNullElse(imported.group(2), "")));
    } else if (recipe.lookingAt() && colon > 0 && !tokens.contains(":=")) {
      List<String> parameters = tokens.subList(1, colon);
      recipes.add(
          new Justfile.RecipeHeader(
              recipe.group(1), description, parameters, List.copyOf(attributes), location));
      Limits.checkCount(recipes, "recipes", location);
    }
  }

  /**
   * Adds a statement's colons, and its words but for the last, to the tokens. Returns the offset of
   * its end, which may be on a later line since strings and brackets can span lines.
   */
  private int tokenize(int start, List<String> tokens) {
    int depth = 0;
    int wordStart = start;
    int i = start;
    for (; i < text.length() && (depth > 0 || text.charAt(i) != '\n'); i++) {
      char c = text.charAt(i);
      if (c == '\'' || c == '"' || c == '`') {
        i = stringEnd(i);
      } else if (c == '#') {
        i = lineEnd(i) - 1;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && (c == ':' || c == ' ' || c == '\t' || text.startsWith("\\\n", i))) {
        if (i > wordStart) {
          tokens.add(text.substring(wordStart, i));
        }
        if (c == ':') {
          tokens.add(text.startsWith(":=", i) ? ":=" : ":");
        } else if (c == '\\') {
          i++;
        }
        wordStart = i + 1;
      }
    }
    return Math.min(i, text.length());
  }

  /** The offset of the last character of the string that opens at an offset. */
  private int stringEnd(int open) {
    String quote = text.substring(open, open + 1);
    String delimiter = text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
    boolean hasEscapes = quote.equals("\"");
    int i = open + delimiter.length();
    while (i < text.length() && !text.startsWith(delimiter, i)) {
      i += hasEscapes && text.charAt(i) == '\\' ? 2 : 1;
    }
    return i + delimiter.length() - 1;
  }

  private int lineEnd(int start) {
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline;
  }
}
