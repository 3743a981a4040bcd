package jog.core.emulator;

import java.util.Optional;
import jog.core.text.ControlCharacters;
import jog.core.text.ControlParameters;
import jog.core.text.DisplayWidth;
import jog.core.text.SgrCodes;

/**
 * Carries out control characters and escape sequences, and ignores those that it does not know. The
 * comments give the names that xterm's manual uses.
 */
final class Interpreter implements EscapeParser.Handler {
  private static final int INSERT_MODE = 4;
  private static final int NEWLINE_MODE = 20;

  // DEC's private modes.
  private static final int ORIGIN = 6;
  private static final int AUTOWRAP = 7;
  private static final int SHOW_CURSOR = 25;
  private static final int OLD_ALTERNATE_SCREEN = 47;
  private static final int ALTERNATE_SCREEN = 1047;
  private static final int SAVE_CURSOR = 1048;
  private static final int ALTERNATE_SCREEN_AND_CURSOR = 1049;

  private static final char SHIFT_OUT = 0x0E;
  private static final char SHIFT_IN = 0x0F;
  private static final int SOFT_HYPHEN = 0xAD;

  private final Screen screen;
  private final InputModes input;
  private final TabStops tabs = new TabStops();
  private final SgrCodes styles = new SgrCodes();

  /** The answers to queries. None of them repeats text of the program's. */
  private final StringBuilder answers = new StringBuilder();

  private boolean cursorVisible = true;
  private boolean newlineMode;
  private boolean isFromPipe;
  private int lastCharacter;

  Interpreter(Screen screen, InputModes input) {
    this.screen = screen;
    this.input = input;
  }

  boolean isCursorVisible() {
    return cursorVisible;
  }

  /** No terminal driver has put a carriage return before the line feeds that come from a pipe. */
  void setFromPipe(boolean isFromPipe) {
    this.isFromPipe = isFromPipe;
  }

  String takeAnswers() {
    String taken = answers.toString();
    answers.setLength(0);
    return taken;
  }

  /** Undoes every mode that a program can set. */
  void resetModes() {
    screen.leaveAlternate(/* restoresCursor= */ true);
    softReset();
    input.reset();
    tabs.reset();
    newlineMode = false;
  }

  private void softReset() {
    screen.resetModes();
    cursorVisible = true;
  }

  @Override
  public void text(byte[] bytes, int from, int to) {
    if (screen.cursor().characterSets.drawsLines()) {
      for (int i = from; i < to; i++) {
        character(CharacterSets.lineDrawing((char) bytes[i]));
      }
    } else {
      screen.putAscii(bytes, from, to);
      lastCharacter = bytes[to - 1];
    }
  }

  @Override
  public void character(int codePoint) {
    if (codePoint == SOFT_HYPHEN) {
      // Programs count a column for it.
      character('-');
    } else if (!ControlCharacters.needsEscape(codePoint)) {
      int width = DisplayWidth.of(codePoint);
      if (width == 0) {
        screen.addMark(codePoint);
      } else {
        screen.put(codePoint, width);
        lastCharacter = codePoint;
      }
    }
  }

  @Override
  public void control(char control) {
    Cursor cursor = screen.cursor();
    switch (control) {
      case '\r' -> screen.moveToColumn(0);
      case '\n', '\013', '\f' -> {
        screen.lineFeed();
        if (newlineMode || isFromPipe) {
          screen.moveToColumn(0);
        }
      }
      case '\b' -> screen.moveToColumn(cursor.column - 1);
      case '\t' -> tab(1);
      case SHIFT_OUT, SHIFT_IN ->
          cursor.characterSets = cursor.characterSets.withShift(control == SHIFT_OUT);
      default -> {}
    }
  }

  private void tab(int count) {
    int column = tabs.move(screen.cursor().column, count, screen.columns());
    // At the right edge a tab does nothing, so a wrap stays pending.
    if (column != screen.cursor().column) {
      screen.moveToColumn(column);
    }
  }

  @Override
  public void escape(char intermediate, char command) {
    Cursor cursor = screen.cursor();
    switch (intermediate) {
      case 0 -> plainEscape(command);
      case '(' -> cursor.characterSets = cursor.characterSets.withFirst(command == '0');
      case ')' -> cursor.characterSets = cursor.characterSets.withSecond(command == '0');
      default -> {}
    }
  }

  private void plainEscape(char command) {
    switch (command) {
      case '7' -> screen.saveCursor(); // DECSC
      case '8' -> screen.restoreCursor(); // DECRC
      case 'D' -> screen.lineFeed(); // IND
      case 'E' -> { // NEL
        screen.lineFeed();
        screen.moveToColumn(0);
      }
      case 'H' -> tabs.set(screen.cursor().column, true); // HTS
      case 'M' -> screen.reverseLineFeed(); // RI
      case 'c' -> { // RIS
        resetModes();
        screen.eraseAll();
        screen.moveTo(0, 0);
      }
      default -> {}
    }
  }

  @Override
  public void controlSequence(
      char marker, ControlParameters parameters, char intermediate, char command) {
    if (marker == 0 && intermediate == 0) {
      standardSequence(parameters, command);
    } else if (marker == '?' && intermediate == 0) {
      privateSequence(parameters, command);
    } else if (marker == '>' && intermediate == 0 && command == 'c' && parameters.get(0) == 0) {
      // DA2. A VT100 of version 0 is asked for no extensions.
      answer(">0;0;0c");
    } else if (marker == 0 && intermediate == '!' && command == 'p') {
      softReset(); // DECSTR
    } else if (marker == '?' && intermediate == '$' && command == 'p') {
      int mode = parameters.get(0); // DECRQM
      answer("?" + mode + ";" + isPrivateModeSet(mode).map(on -> on ? 1 : 2).orElse(0) + "$y");
    }
  }

  private void standardSequence(ControlParameters parameters, char command) {
    Cursor cursor = screen.cursor();
    int count = parameters.atLeastOne(0);
    switch (command) {
      case 'm' -> cursor.style = styles.apply(cursor.style, parameters); // SGR
      case 'A' -> screen.moveVertically(-count); // CUU
      case 'B', 'e' -> screen.moveVertically(count); // CUD, VPR
      case 'C', 'a' -> screen.moveToColumn(cursor.column + count); // CUF, HPR
      case 'D' -> screen.moveToColumn(cursor.column - count); // CUB
      case 'E', 'F' -> { // CNL, CPL
        screen.moveVertically(command == 'E' ? count : -count);
        screen.moveToColumn(0);
      }
      case 'G', '`' -> screen.moveToColumn(count - 1); // CHA, HPA
      case 'd' -> screen.moveToRow(count - 1); // VPA
      case 'H', 'f' -> screen.moveTo(parameters.atLeastOne(1) - 1, count - 1); // CUP, HVP
      case 'I' -> tab(count); // CHT
      case 'Z' -> tab(-count); // CBT
      case 'g' -> clearTabs(parameters.get(0)); // TBC
      case 'J' -> eraseInDisplay(parameters.get(0)); // ED
      case 'K' -> eraseInLine(parameters.get(0)); // EL
      case 'X' -> screen.eraseCells(count); // ECH
      case '@' -> screen.insertCells(count); // ICH
      case 'P' -> screen.deleteCells(count); // DCH
      case 'L' -> screen.insertRows(count); // IL
      case 'M' -> screen.insertRows(-count); // DL
      case 'S' -> screen.scrollUp(count); // SU
      case 'T' -> screen.scrollDown(count); // SD
      case 'b' -> repeat(count); // REP
      case 'r' -> // DECSTBM
          screen.setScrollRegion(
              count - 1, (parameters.get(1) == 0 ? screen.rows() : parameters.get(1)) - 1);
      case 's' -> screen.saveCursor(); // SCOSC
      case 'u' -> screen.restoreCursor(); // SCORC
      case 'h', 'l' -> setModes(parameters, command == 'h'); // SM, RM
      case 'c', 'n', 't' -> answerQuery(command, parameters.get(0)); // DA, DSR, XTWINOPS
      default -> {}
    }
  }

  private void privateSequence(ControlParameters parameters, char command) {
    switch (command) {
      case 'h', 'l' -> { // DECSET, DECRST
        for (int i = 0; i < parameters.count(); i++) {
          setPrivateMode(parameters.get(i), command == 'h');
        }
      }
      case 'J' -> eraseInDisplay(parameters.get(0)); // DECSED
      case 'K' -> eraseInLine(parameters.get(0)); // DECSEL
      case 'n' -> { // DECXCPR
        if (parameters.get(0) == 6) {
          answer("?" + cursorReport());
        }
      }
      default -> {}
    }
  }

  private void clearTabs(int which) {
    if (which == 0) {
      tabs.set(screen.cursor().column, false);
    } else if (which == 3) {
      tabs.clearAll();
    }
  }

  private void eraseInDisplay(int part) {
    switch (part) {
      case 0 -> screen.eraseBelow();
      case 1 -> screen.eraseAbove();
      case 2 -> screen.eraseAll();
      case 3 -> screen.eraseScrollback();
      default -> {}
    }
  }

  private void eraseInLine(int part) {
    switch (part) {
      case 0 -> screen.eraseCells(screen.columns());
      case 1 -> screen.eraseToCursor();
      case 2 -> screen.eraseRow();
      default -> {}
    }
  }

  /** Stops at the edge, as in tmux, so that a few bytes cannot cause much work. */
  private void repeat(int count) {
    int room = screen.columns() - screen.cursor().nextColumn();
    for (int i = Math.min(count, room); i > 0; i--) {
      character(lastCharacter);
    }
  }

  private void setModes(ControlParameters modes, boolean on) {
    for (int i = 0; i < modes.count(); i++) {
      if (modes.get(i) == INSERT_MODE) {
        screen.setInserting(on);
      } else if (modes.get(i) == NEWLINE_MODE) {
        newlineMode = on;
      }
    }
  }

  private void setPrivateMode(int mode, boolean on) {
    switch (mode) {
      case ORIGIN -> {
        screen.cursor().originMode = on;
        screen.moveTo(0, 0);
      }
      case AUTOWRAP -> screen.setAutowrap(on);
      case SHOW_CURSOR -> cursorVisible = on;
      case OLD_ALTERNATE_SCREEN, ALTERNATE_SCREEN, ALTERNATE_SCREEN_AND_CURSOR -> {
        if (on) {
          screen.enterAlternate();
        } else {
          screen.leaveAlternate(/* restoresCursor= */ mode == ALTERNATE_SCREEN_AND_CURSOR);
        }
      }
      case SAVE_CURSOR -> plainEscape(on ? '7' : '8');
      default -> input.set(mode, on);
    }
  }

  private Optional<Boolean> isPrivateModeSet(int mode) {
    return switch (mode) {
      case ORIGIN -> Optional.of(screen.cursor().originMode);
      case AUTOWRAP -> Optional.of(screen.hasAutowrap());
      case SHOW_CURSOR -> Optional.of(cursorVisible);
      case OLD_ALTERNATE_SCREEN, ALTERNATE_SCREEN, ALTERNATE_SCREEN_AND_CURSOR ->
          Optional.of(screen.isAlternate());
      default -> input.isSet(mode);
    };
  }

  private void answerQuery(char command, int what) {
    if (command == 'c' && what == 0) {
      answer("?1;2c"); // A VT100 with advanced video.
    } else if (command == 'n' && what == 5) {
      answer("0n"); // No malfunction.
    } else if (command == 'n' && what == 6) {
      answer(cursorReport());
    } else if (command == 't' && what == 18) {
      answer("8;" + screen.rows() + ";" + screen.columns() + "t");
    }
  }

  private String cursorReport() {
    return (screen.reportedRow() + 1) + ";" + (screen.cursor().column + 1) + "R";
  }

  private void answer(String controlSequence) {
    answers.append("\033[").append(controlSequence);
  }
}
