package jog.core.source.make;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the comments about each target, and chooses its description and section. */
final class TargetDescriptions {
  private static final String CATEGORY_TAG = "@category ";

  /** Where a description comes from. The earlier kind wins. */
  enum Source {
    HELP_ON_LINE,
    HELP_WITH_NAME,
    HELP_ABOVE,
    PLAIN_ON_LINE,
    PLAIN_ABOVE,
    NONE
  }

  /** How a target is presented. */
  record Description(Source source, String text, String section) {
    /** Whether the author wrote the text for a help target, as with {@code ##}. */
    boolean isForHelp() {
      return source.compareTo(Source.HELP_ABOVE) <= 0;
    }

    boolean isOnRuleLine() {
      return source == Source.HELP_ON_LINE;
    }
  }

  /** A line that names a target, with the comments on it and above it. */
  private record RuleLine(
      String comment, List<String> above, String section, boolean hasPrerequisites) {}

  private final Map<String, List<RuleLine>> linesByTarget = new HashMap<>();
  private final Map<String, Description> namedComments = new HashMap<>();

  /** Notes a comment anywhere, since {@code ## name: text} need not stand above its rule. */
  void addComment(String comment, String section) {
    String text = CommentText.of(comment);
    String name = CommentText.isForHelp(comment) ? nameIn(text) : null;
    if (name != null) {
      namedComments.putIfAbsent(
          name, new Description(Source.HELP_WITH_NAME, afterName(text), section));
    }
  }

  void addRuleLine(
      List<String> names,
      String comment,
      List<String> above,
      String section,
      boolean hasPrerequisites) {
    if (comment.isEmpty() && above.isEmpty() && section.isEmpty()) {
      return;
    }
    RuleLine line = new RuleLine(comment, List.copyOf(above), section, hasPrerequisites);
    for (String name : names) {
      linesByTarget.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(line);
    }
  }

  Description of(String name, RuleDatabase rules) {
    Description best = namedComments.get(name);
    for (RuleLine line : linesByTarget.getOrDefault(name, List.of())) {
      best = better(best, onLine(line));
      best = better(best, above(name, line, rules));
    }
    return best == null ? new Description(Source.NONE, "", "") : best;
  }

  private static Description better(@Nullable Description first, Description second) {
    return first == null || second.source.compareTo(first.source) < 0 ? second : first;
  }

  private static Description onLine(RuleLine line) {
    int marker = line.comment.indexOf("##");
    String text = CommentText.of(line.comment.substring(Math.max(marker, 0)));
    if (marker >= 0 && text.startsWith("@")) {
      // `##@Section text` gives one target its section.
      String rest = text.substring(1).strip();
      return new Description(
          Source.HELP_ON_LINE, MakeSyntax.afterFirstWord(rest), MakeSyntax.firstWord(rest));
    } else if (marker >= 0 && !text.isEmpty()) {
      return new Description(Source.HELP_ON_LINE, text, line.section);
    }
    // After prerequisites, a comment in lower case is most often more of them.
    boolean isProse =
        !text.isEmpty()
            && !CommentText.isNote(text)
            && Character.isLetter(text.charAt(0))
            && (!line.hasPrerequisites
                || !Character.isLowerCase(text.charAt(0))
                || MakeSyntax.words(text).size() > 3);
    return new Description(
        isProse ? Source.PLAIN_ON_LINE : Source.NONE, isProse ? text : "", line.section);
  }

  private static Description above(String target, RuleLine line, RuleDatabase rules) {
    List<String> comments = new ArrayList<>();
    String section = line.section;
    for (String comment : line.above) {
      String text = CommentText.of(comment);
      String name = nameIn(text);
      if (text.startsWith(CATEGORY_TAG)) {
        section = text.substring(CATEGORY_TAG.length()).strip();
      } else if (target.equals(name) && !CommentText.isCode(comment)) {
        comments.clear();
        comments.add("# " + afterName(text));
      } else if (name != null && rules.target(name) != null) {
        // It is about another target, or is a rule that was commented out.
        comments.clear();
      } else if (CommentText.isForHelp(comment) && !startsWithHelp(comments) && !text.isEmpty()) {
        comments.clear();
        comments.add(comment);
      } else {
        comments.add(comment);
      }
    }
    String text = CommentText.firstParagraph(comments);
    boolean isForHelp =
        startsWithHelp(comments) && text.startsWith(CommentText.of(comments.get(0)));
    Source source = isForHelp ? Source.HELP_ABOVE : Source.PLAIN_ABOVE;
    return new Description(text.isEmpty() ? Source.NONE : source, text, section);
  }

  private static boolean startsWithHelp(List<String> comments) {
    return !comments.isEmpty() && CommentText.isForHelp(comments.get(0));
  }

  /** The name in {@code name: text}, {@code name : text} or {@code name - text}; else null. */
  private static @Nullable String nameIn(String text) {
    String word = MakeSyntax.firstWord(text);
    String rest = MakeSyntax.afterFirstWord(text);
    if (word.length() > 1 && word.endsWith(":") && !rest.isEmpty()) {
      return word.substring(0, word.length() - 1);
    }
    return rest.startsWith(": ") || rest.startsWith("- ") ? word : null;
  }

  private static String afterName(String text) {
    String rest = MakeSyntax.afterFirstWord(text);
    return MakeSyntax.firstWord(text).endsWith(":") ? rest : MakeSyntax.afterFirstWord(rest);
  }
}
