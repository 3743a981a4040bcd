package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;

/** What can be told from a Makefile's text: the targets and the includes that hold no variable. */
public record Makefile(List<Rule> rules, List<String> includes) {
  /**
   * @param description from a {@code ##} on its line, or else the comment above it
   */
  public record Rule(String target, String description, Location at) {}

  private static final Pattern DEFINE = Pattern.compile("(?:(?:override|export) +)?define\\b");
  private static final Pattern INCLUDE = Pattern.compile("[-s]?include\\s+([^#]*)");
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(ifn?eq|ifn?def|else|endif|export|unexport|vpath|override|undefine)(\\(|$|\\s++[^:])");
  private static final Pattern SPECIAL =
      Pattern.compile("\\.[A-Z_]+|(\\.[a-zA-Z]{1,3}){2}|\\.[a-zA-Z]");

  public static Makefile parse(String text, Path file) {
    Makefile makefile = new Makefile(new ArrayList<>(), new ArrayList<>());
    String[] lines = text.split("\n");
    List<String> comment = new ArrayList<>();
    int defines = 0;
    for (int i = 0; i < lines.length; i++) {
      Location at = new Location(file, i + 1, 1);
      StringBuilder joined = new StringBuilder(lines[i]);
      while (lines[i].endsWith("\\") && i + 1 < lines.length) {
        joined.replace(joined.length() - 1, joined.length(), " ").append(lines[++i]);
      }
      String line = joined.toString().strip();
      boolean recipe = joined.indexOf("\t") == 0;
      if (!recipe && (defines > 0 || DEFINE.matcher(line).lookingAt())) {
        defines += DEFINE.matcher(line).lookingAt() ? 1 : line.startsWith("endef") ? -1 : 0;
      } else if (!recipe && line.startsWith("#") && !line.startsWith("##@")) {
        comment.add(line.replaceFirst("^#+", "").strip());
        continue;
      } else if (line.startsWith(".PHONY")) {
        continue;
      } else if (!recipe) {
        makefile.statement(line, String.join(" ", comment).strip(), at);
      }
      comment.clear();
    }
    return makefile;
  }

  private void statement(String line, String comment, Location at) {
    Matcher include = INCLUDE.matcher(line);
    if (include.lookingAt() && !include.group(1).startsWith(":")) {
      Stream.of(include.group(1).strip().split("\\s+"))
          .filter(name -> name.matches("[^$\\x00]+"))
          .forEach(includes::add);
      return;
    }
    String plain = withoutReferences(line.replace("\\:", "\0")).split("[#;]", 2)[0];
    int colon = plain.indexOf(':');
    if (colon < 0
        || DIRECTIVE.matcher(line).lookingAt()
        || plain.contains("=")
        || line.indexOf('\0') >= 0) {
      return;
    }
    String description =
        line.contains("##") ? line.substring(line.indexOf("##") + 2).strip() : comment;
    for (String target :
        plain.substring(0, colon).replace('\0', ':').replace('&', ' ').strip().split("\\s+")) {
      if (DelegatedRecipe.isSafeName(target)
          && target.chars().noneMatch(c -> "$%*?\\".indexOf(c) >= 0)
          && !SPECIAL.matcher(target).matches()) {
        rules.add(new Rule(target, description, at));
        Limits.checkCount(rules, "targets", at);
      }
    }
  }

  /**
   * Each {@code $(…)} becomes a lone {@code $}, so that what is inside it cannot look like a rule.
   */
  private static String withoutReferences(String line) {
    StringBuilder plain = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c == '(' || c == '{') && (depth > 0 || line.startsWith("$", i - 1))) {
        depth++;
      } else if (depth > 0) {
        depth -= c == ')' || c == '}' ? 1 : 0;
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
