package jog.core.source.make;

import java.util.Locale;
import java.util.Set;

/** Recognizes the lines of BSD make and of NMAKE, which GNU make would refuse. */
final class OtherMakeDialects {
  /** What such a line does. */
  enum Directive {
    BEGIN,
    ELSE,
    END,
    OTHER,
    /** The line is not of another dialect. */
    NONE
  }

  private static final Set<String> OTHER_KEYWORDS =
      Set.of(
          "include",
          "sinclude",
          "dinclude",
          "undef",
          "error",
          "warning",
          "info",
          "export",
          "unexport",
          "message",
          "cmdswitches",
          "break");

  private OtherMakeDialects() {}

  /** Classifies a line that is no assignment. */
  static Directive classify(String line) {
    String word = MakeSyntax.firstWord(line);
    if (line.startsWith(".") || line.startsWith("!")) {
      Directive directive = classifyKeyword(line);
      if (directive != Directive.NONE) {
        return directive;
      }
    }
    boolean hasForceOperator =
        !MakeSyntax.isSpace(line.charAt(0))
            && line.indexOf(':') < 0
            && (word.endsWith("!")
                || MakeSyntax.firstWord(MakeSyntax.afterFirstWord(line)).equals("!"));
    return hasForceOperator ? Directive.OTHER : Directive.NONE;
  }

  private static Directive classifyKeyword(String line) {
    int start = MakeSyntax.skipSpaces(line, line.startsWith(".-") ? 2 : 1);
    int end = start;
    while (end < line.length() && Character.isLetter(line.charAt(end))) {
      end++;
    }
    String keyword = line.substring(start, end);
    if (line.startsWith("!")) {
      keyword = keyword.toLowerCase(Locale.ROOT);
    }
    boolean endsWord = end == line.length() || " \t(<\"!$".indexOf(line.charAt(end)) >= 0;
    if (!endsWord || line.startsWith(":", MakeSyntax.skipSpaces(line, end))) {
      return Directive.NONE;
    }
    return switch (keyword) {
      case "if", "ifdef", "ifndef", "ifmake", "ifnmake", "for" -> Directive.BEGIN;
      case "else", "elif", "elseif", "elifdef", "elifndef", "elifmake", "elifnmake" ->
          Directive.ELSE;
      case "endif", "endfor" -> Directive.END;
      default -> OTHER_KEYWORDS.contains(keyword) ? Directive.OTHER : Directive.NONE;
    };
  }
}
