package jog.core.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.problem.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Follows a POSIX command's quotes and brackets, to tell what surrounds each placeholder. Where
 * shells disagree or the grammar needs more than brackets, it says that it cannot tell.
 */
final class PosixScanner {
  /** What surrounds a place in a command. */
  enum Context {
    BARE(""),
    SINGLE_QUOTES(""),
    DOUBLE_QUOTES(""),
    COMMENT("in a comment"),
    ARITHMETIC("in arithmetic"),
    TEST("inside [[ … ]]"),
    HERE_DOCUMENT("in or after a here-document"),
    BACKTICKS("inside backticks"),
    ESCAPES("inside $'…'"),
    EXPANSION("inside ${…}"),
    AFTER_SIGN("right after a `$` or a backslash"),
    UNCLEAR("in shell syntax that jog cannot follow");

    private final String place;

    Context(String place) {
      this.place = place;
    }

    String place() {
      return place;
    }

    boolean isQuotable() {
      return place.isEmpty();
    }
  }

  private final String text;
  private final Map<Integer, Integer> slotEnds = new HashMap<>();
  private final Map<Integer, Context> found = new HashMap<>();
  private final List<String> hereDocuments = new ArrayList<>();
  private int at;
  private int depth;
  private int lastComment;

  /** The unsafe construct that the scanner is inside, which outranks the quotes within it. */
  private @Nullable Context inside;

  private PosixScanner(String text, List<Placeholders.Placeholder> slots) {
    this.text = text;
    this.lastComment = text.length();
    slots.forEach(slot -> slotEnds.put(slot.start(), slot.end()));
    commands("");
  }

  /** The context at each slot's start. A slot that is missing could not be placed. */
  static Map<Integer, Context> contexts(String command, List<Placeholders.Placeholder> slots) {
    return new PosixScanner(command, slots).found;
  }

  /** Where a comment that ends the command starts; the command's length if there is none. */
  static int lastComment(String command) {
    return new PosixScanner(command, List.of()).lastComment;
  }

  private void commands(String closer) {
    while (at < text.length() && (closer.isEmpty() || !closes(closer))) {
      if (slot(Context.BARE) || expansion(false)) {
        continue;
      }
      char c = text.charAt(at);
      if (c == '\'') {
        literal(1, '\'', Context.SINGLE_QUOTES);
      } else if (c == '"') {
        nested(1, inside, this::doubleQuotes);
      } else if (inside == Context.ARITHMETIC || inside == Context.EXPANSION) {
        brackets(c);
      } else {
        syntax(c, closer);
      }
    }
    at += closer.length();
  }

  private boolean closes(String closer) {
    return text.startsWith(closer, at)
        && !slotEnds.containsKey(at)
        && (!closer.equals("]]") || startsWord());
  }

  private void brackets(char c) {
    if (inside == Context.ARITHMETIC && (c == '(' || c == '[')) {
      nested(1, inside, () -> commands(c == '(' ? ")" : "]"));
    } else {
      at++;
    }
  }

  private void syntax(char c, String closer) {
    if (c == '#' && startsWord()) {
      comment();
    } else if (text.startsWith("((", at)) {
      nested(1, Context.ARITHMETIC, () -> commands(")"));
    } else if (c == '(' && !closer.isEmpty() && inside == null) {
      nested(1, null, () -> commands(")"));
    } else if (c == '(' && at > 0 && text.charAt(at - 1) == '=' && text.startsWith("([", at)) {
      nested(1, Context.ARITHMETIC, () -> commands(")"));
    } else if (isWord("[[")) {
      nested(2, Context.TEST, () -> commands("]]"));
    } else if (c == '[' && isSubscript()) {
      nested(1, Context.ARITHMETIC, () -> commands("]"));
    } else if (isWord("case") && closer.equals(")")) {
      // Its patterns end in a `)` that closes nothing.
      giveUp();
    } else if (text.startsWith("<<<", at)) {
      at += 3;
    } else if (text.startsWith("<<", at)) {
      hereDocumentStart();
    } else if (text.startsWith(">&", at)) {
      duplication();
    } else {
      at++;
      if (c == '\n') {
        hereDocumentBodies();
      }
    }
  }

  private void doubleQuotes() {
    while (at < text.length() && (text.charAt(at) != '"' || slotEnds.containsKey(at))) {
      if (!slot(Context.DOUBLE_QUOTES) && !expansion(true)) {
        at++;
      }
    }
    at++;
  }

  /** Passes what is special both inside double quotes and outside them. */
  private boolean expansion(boolean quoted) {
    char c = text.charAt(at);
    if ((c == '\\' || c == '$') && slotEnds.containsKey(at + 1)) {
      at++;
      slot(Context.AFTER_SIGN);
    } else if (text.startsWith("$\\\n", at) || text.startsWith("<\\\n", at)) {
      giveUp();
    } else if (c == '\\' || text.startsWith("$$", at)) {
      at += slotEnds.containsKey(at + 2) && c == '$' ? 1 : 2;
    } else if (c == '`') {
      literal(1, '`', Context.BACKTICKS);
    } else if (text.startsWith("$((", at)) {
      nested(2, Context.ARITHMETIC, () -> commands(")"));
    } else if (text.startsWith("$(", at)) {
      nested(2, inside, () -> commands(")"));
    } else if (text.startsWith("$[", at)) {
      nested(2, Context.ARITHMETIC, () -> commands("]"));
    } else if (text.startsWith("${", at)) {
      int start = at;
      nested(2, Context.EXPANSION, () -> commands("}"));
      // Shells disagree on a single quote in "${…}".
      if (quoted && text.substring(start, Math.min(at, text.length())).contains("'")) {
        giveUp();
      }
    } else if (!quoted && text.startsWith("$'", at)) {
      literal(2, '\'', Context.ESCAPES);
    } else {
      return false;
    }
    return true;
  }

  private void literal(int opener, char closer, Context context) {
    at += opener;
    while (at < text.length() && (text.charAt(at) != closer || slotEnds.containsKey(at))) {
      if (slot(context)) {
        continue;
      } else if (context == Context.ESCAPES && text.startsWith("\\'", at)) {
        // dash ends the string here, and bash does not.
        giveUp();
      }
      at +=
          context != Context.SINGLE_QUOTES
                  && text.startsWith("\\", at)
                  && !slotEnds.containsKey(at + 1)
              ? 2
              : 1;
    }
    at++;
  }

  private void comment() {
    int start = at;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (slotEnds.containsKey(at)) {
        found.put(at, Context.COMMENT);
      }
      at++;
    }
    if (at == text.length()) {
      lastComment = start;
    }
  }

  /** bash expands the word after {@code >&} a second time. */
  private void duplication() {
    at += 2;
    skipBlanks();
    int end = wordEnd();
    for (int i = at; i < end; i++) {
      if (slotEnds.containsKey(i)) {
        giveUp();
      }
    }
  }

  private void hereDocumentStart() {
    at += text.startsWith("<<-", at) ? 3 : 2;
    skipBlanks();
    int end = wordEnd();
    String delimiter = text.substring(at, end);
    if (delimiter.matches("\\\\?\\w+|'\\w+'|\"\\w+\"")) {
      hereDocuments.add(delimiter.replaceAll("\\W", ""));
      at = end;
    } else {
      giveUp();
    }
  }

  private void hereDocumentBodies() {
    for (String delimiter : hereDocuments) {
      while (at < text.length()) {
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        String line = text.substring(at, end);
        for (; at <= end; at++) {
          if (slotEnds.containsKey(at)) {
            found.put(at, Context.HERE_DOCUMENT);
            // An answer could be the delimiter, and end the document early.
            inside =
                line.length() - (slotEnds.get(at) - at) < delimiter.length()
                    ? Context.HERE_DOCUMENT
                    : inside;
          }
        }
        if (line.endsWith("\\") || (!line.equals(delimiter) && line.strip().equals(delimiter))) {
          inside = Context.HERE_DOCUMENT;
        } else if (line.equals(delimiter)) {
          break;
        }
      }
    }
    hereDocuments.clear();
  }

  private void nested(int opener, @Nullable Context context, Runnable body) {
    if (++depth > Limits.MAX_NESTING) {
      giveUp();
      return;
    }
    Context outer = inside;
    inside = context;
    at += opener;
    body.run();
    inside = inside == Context.HERE_DOCUMENT ? inside : outer;
    depth--;
  }

  private boolean slot(Context context) {
    Integer end = slotEnds.get(at);
    if (end != null) {
      found.put(at, inside == null ? context : inside);
      at = end;
    }
    return end != null;
  }

  private void giveUp() {
    at = text.length();
  }

  private void skipBlanks() {
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
  }

  private int wordEnd() {
    int end = at;
    while (end < text.length() && " \t\n;&|<>()".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private boolean startsWord() {
    return at == 0
        || (" \t\n;&|(".indexOf(text.charAt(at - 1)) >= 0
            && (at < 2 || text.charAt(at - 2) != '\\'));
  }

  private boolean isWord(String word) {
    return text.startsWith(word, at) && startsWord() && wordEnd() == at + word.length();
  }

  /** As in {@code list[i]=1}, where bash evaluates the index. */
  private boolean isSubscript() {
    int close = text.indexOf(']', at);
    return close > 0
        && !startsWord()
        && (text.startsWith("=", close + 1) || text.startsWith("+=", close + 1));
  }
}
