package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;

/** Finds the rules and includes in a Makefile, and skips everything else. */
final class MakefileParser {
  private static final Pattern DEFINE = Pattern.compile("(?:(?:override|export) +)?define\\b");
  private static final Pattern INCLUDE = Pattern.compile("[-s]?include\\s+([^#]*)");
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(ifn?eq|ifn?def|else|endif|export|unexport|vpath|override|undefine)(\\(|$|\\s++[^:])");

  /** Built-in targets such as {@code .SUFFIXES}, and suffix rules such as {@code .c.o}. */
  private static final Pattern SPECIAL_TARGET =
      Pattern.compile("\\.[A-Z_]+|(\\.[a-zA-Z]{1,3}){2}|\\.[a-zA-Z]");

  /** Characters that make a target's name a variable, a pattern or an escape. */
  private static final String NON_LITERAL_CHARACTERS = "$%*?\\";

  /** Replaces an escaped colon while a line is searched for the rule's own colon. */
  private static final char ESCAPED_COLON = '\0';

  private final Path file;
  private final List<Makefile.Rule> rules = new ArrayList<>();
  private final List<String> includes = new ArrayList<>();
  private final List<String> commentAbove = new ArrayList<>();
  private int defineDepth;

  MakefileParser(Path file) {
    this.file = file;
  }

  Makefile parse(String text) {
    String[] lines = text.split("\n");
    for (int i = 0; i < lines.length; i++) {
      Location location = new Location(file, i + 1, 1);
      StringBuilder joined = new StringBuilder(lines[i]);
      while (lines[i].endsWith("\\") && i + 1 < lines.length) {
        i++;
        joined.setCharAt(joined.length() - 1, ' ');
        joined.append(lines[i]);
      }
      parseLine(joined.toString(), location);
    }
    return new Makefile(rules, includes);
  }

  private void parseLine(String rawLine, Location location) {
    String line = rawLine.strip();
    if (line.startsWith(".PHONY")) {
      // It often comes between a comment and the rule that the comment describes.
      return;
    }
    if (rawLine.startsWith("\t")) {
      commentAbove.clear();
    } else if (DEFINE.matcher(line).lookingAt()) {
      defineDepth++;
      commentAbove.clear();
    } else if (defineDepth > 0) {
      if (line.startsWith("endef")) {
        defineDepth--;
      }
    } else if (line.startsWith("#") && !line.startsWith("##@")) {
      // By convention, "##@" starts a section heading, which describes no rule.
      commentAbove.add(line.replaceFirst("^#+", "").strip());
    } else {
      parseStatement(line, location);
      commentAbove.clear();
    }
  }

  private void parseStatement(String line, Location location) {
    Matcher include = INCLUDE.matcher(line);
    if (include.lookingAt() && !include.group(1).startsWith(":")) {
      for (String name : include.group(1).strip().split("\\s+")) {
        if (name.matches("[^$\\x00]+")) {
          includes.add(name);
        }
      }
    } else if (!DIRECTIVE.matcher(line).lookingAt() && line.indexOf('\0') < 0) {
      parseRule(line, location);
    }
  }

  private void parseRule(String line, Location location) {
    String masked = maskReferences(line.replace("\\:", String.valueOf(ESCAPED_COLON)));
    String header = masked.split("[#;]", 2)[0];
    int colon = header.indexOf(':');
    if (colon < 0 || header.contains("=")) {
      return;
    }
    String description = description(line);
    // Grouped targets end in "&:".
    String targets = header.substring(0, colon).replace(ESCAPED_COLON, ':').replace('&', ' ');
    for (String target : targets.strip().split("\\s+")) {
      if (isRunnable(target)) {
        rules.add(new Makefile.Rule(target, description, location));
        Limits.checkCount(rules, "targets", location);
      }
    }
  }

  private String description(String line) {
    int marker = line.indexOf("##");
    return (marker >= 0 ? line.substring(marker + 2) : String.join(" ", commentAbove)).strip();
  }

  private static boolean isRunnable(String target) {
    for (int i = 0; i < target.length(); i++) {
      if (NON_LITERAL_CHARACTERS.indexOf(target.charAt(i)) >= 0) {
        return false;
      }
    }
    return DelegatedRecipe.isSafeName(target) && !SPECIAL_TARGET.matcher(target).matches();
  }

  /** Reduces each {@code $(…)} to a lone {@code $}, so that its content cannot look like a rule. */
  private static String maskReferences(String line) {
    StringBuilder masked = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c == '(' || c == '{') && (depth > 0 || line.startsWith("$", i - 1))) {
        depth++;
      } else if (depth == 0) {
        masked.append(c);
      } else if (c == ')' || c == '}') {
        depth--;
      }
    }
    return masked.toString();
  }
}
