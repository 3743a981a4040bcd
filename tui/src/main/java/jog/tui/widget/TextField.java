package jog.tui.widget;

import jog.core.text.Line;
import jog.tui.terminal.KeyEvent;

/** A one-line text input with the Emacs keys of a shell prompt. */
public record TextField(String text, int cursor) {
  public static final TextField EMPTY = of("");

  /** The visible part of the text, and the cursor's column in it. */
  public record View(Line line, int cursor) {}

  public static TextField of(String text) {
    return new TextField(text, text.length());
  }

  public boolean isAtEnd() {
    return cursor == text.length();
  }

  public TextField update(KeyEvent event) {
    return switch (event.key()) {
      case TEXT -> insert(event.text());
      // Copying a whole line includes its newline, which is not meant as input.
      case PASTE -> insert(event.text().replaceFirst("\n$", ""));
      case LEFT -> moveTo(previousIndex());
      case RIGHT -> moveTo(nextIndex());
      case HOME -> moveTo(0);
      case END -> moveTo(text.length());
      case BACKSPACE -> delete(previousIndex(), cursor);
      case DELETE -> delete(cursor, nextIndex());
      case CTRL ->
          switch (event.text()) {
            case "a" -> moveTo(0);
            case "e" -> moveTo(text.length());
            case "b" -> moveTo(previousIndex());
            case "f" -> moveTo(nextIndex());
            case "d" -> delete(cursor, nextIndex());
            case "u" -> delete(0, cursor);
            case "k" -> delete(cursor, text.length());
            case "w" -> delete(wordStart(), cursor);
            default -> this;
          };
      case ALT ->
          switch (event.text()) {
            case "b" -> moveTo(wordStart());
            case "f" -> moveTo(wordEnd());
            case "d" -> delete(cursor, wordEnd());
            default -> this;
          };
      default -> this;
    };
  }

  /** Scrolls the text sideways so that the cursor is visible. */
  public View view(int width) {
    int start = cursor;
    int cursorColumn = 0;
    while (start > 0) {
      int previous = text.offsetByCodePoints(start, -1);
      int characterWidth = Line.of(text.substring(previous, start)).width();
      if (cursorColumn + characterWidth >= width) {
        break;
      }
      cursorColumn += characterWidth;
      start = previous;
    }
    return new View(Line.of(text.substring(start)).truncated(width), cursorColumn);
  }

  private TextField insert(String inserted) {
    return new TextField(
        text.substring(0, cursor) + inserted + text.substring(cursor), cursor + inserted.length());
  }

  private TextField delete(int from, int to) {
    return new TextField(text.substring(0, from) + text.substring(to), from);
  }

  private TextField moveTo(int index) {
    return new TextField(text, index);
  }

  private int previousIndex() {
    return cursor == 0 ? 0 : text.offsetByCodePoints(cursor, -1);
  }

  private int nextIndex() {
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
