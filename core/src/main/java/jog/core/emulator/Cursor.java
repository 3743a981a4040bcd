package jog.core.emulator;

import jog.core.text.PackedStyle;

/** Where the next character goes, and how it looks: all that "save cursor" saves. */
final class Cursor {
  int column;
  int row;

  /** Whether the last column has been written, so that the next character starts a new row. */
  boolean wrapPending;

  long style = PackedStyle.PLAIN;

  /** Whether rows count from the top of the scroll region, and stay in it. */
  boolean originMode;

  CharacterSets characterSets = CharacterSets.ASCII;

  Cursor copy() {
    Cursor copy = new Cursor();
    copy.column = column;
    copy.row = row;
    copy.wrapPending = wrapPending;
    copy.style = style;
    copy.originMode = originMode;
    copy.characterSets = characterSets;
    return copy;
  }

  /** The column after the last character, which may lie beyond the screen. */
  int nextColumn() {
    return wrapPending ? column + 1 : column;
  }

  void keepWithin(int columns, int rows) {
    int next = nextColumn();
    wrapPending = wrapPending && next >= columns;
    column = Math.min(next, columns - 1);
    row = Math.min(row, rows - 1);
  }
}
