package jog.tui.widget;

import jog.core.text.Line;
import jog.tui.terminal.KeyEvent;

/** One line of text being typed, with the keys of a shell's prompt. */
public record TextField(String text, int cursor) {
  public static final TextField EMPTY = of("");

  /** The part that fits, and the cursor's column in it. */
  public record View(Line line, int cursor) {}

  public static TextField of(String text) {
    return new TextField(text, text.length());
  }

  public boolean isAtEnd() {
    return cursor == text.length();
  }

  public TextField update(KeyEvent input) {
    return switch (input.key()) {
      case TEXT -> insert(input.text());
      // The newline that is copied along with a line is no part of an answer.
      case PASTE -> insert(input.text().replaceFirst("\n$", ""));
      case LEFT -> at(before());
      case RIGHT -> at(after());
      case HOME -> at(0);
      case END -> at(text.length());
      case BACKSPACE -> without(before(), cursor);
      case DELETE -> without(cursor, after());
      case CTRL ->
          switch (input.text()) {
            case "a" -> at(0);
            case "e" -> at(text.length());
            case "b" -> at(before());
            case "f" -> at(after());
            case "d" -> without(cursor, after());
            case "u" -> without(0, cursor);
            case "k" -> without(cursor, text.length());
            case "w" -> without(wordStart(), cursor);
            default -> this;
          };
      case ALT ->
          switch (input.text()) {
            case "b" -> at(wordStart());
            case "f" -> at(wordEnd());
            case "d" -> without(cursor, wordEnd());
            default -> this;
          };
      default -> this;
    };
  }

  /** Scrolled sideways to keep the cursor in sight. */
  public View view(int width) {
    int start = cursor;
    int used = 0;
    while (start > 0) {
      int previous = text.offsetByCodePoints(start, -1);
      int more = Line.of(text.substring(previous, start)).width();
      if (used + more >= width) {
        break;
      }
      used += more;
      start = previous;
    }
    return new View(Line.of(text.substring(start)).truncated(width), used);
  }

  private TextField insert(String more) {
    return new TextField(
        text.substring(0, cursor) + more + text.substring(cursor), cursor + more.length());
  }

  private TextField without(int from, int to) {
    return new TextField(text.substring(0, from) + text.substring(to), from);
  }

  private TextField at(int index) {
    return new TextField(text, index);
  }

  private int before() {
    return cursor == 0 ? 0 : text.offsetByCodePoints(cursor, -1);
  }

  private int after() {
    return isAtEnd() ? cursor : text.offsetByCodePoints(cursor, 1);
  }

  private int wordStart() {
    return text.substring(0, cursor).stripTrailing().lastIndexOf(' ') + 1;
  }

  private int wordEnd() {
    int space = text.indexOf(' ', text.length() - text.substring(cursor).stripLeading().length());
    return space < 0 ? text.length() : space;
  }
}
