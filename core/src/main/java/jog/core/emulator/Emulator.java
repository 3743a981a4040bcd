package jog.core.emulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;

/**
 * A terminal in memory. Whatever a program prints comes out only as styled text, or as an answer
 * for that program. It is not thread-safe.
 */
public final class Emulator {
  /** A wide character must fit. */
  private static final int MIN_COLUMNS = 2;

  private final Screen screen;
  private final InputModes input = new InputModes();
  private final Interpreter interpreter;

  // One for each source, so that a message cannot land inside a program's escape sequence.
  private final EscapeParser terminalParser;
  private final EscapeParser pipeParser;

  public Emulator(int columns, int rows) {
    screen = new Screen(Math.max(MIN_COLUMNS, columns), Math.max(1, rows));
    interpreter = new Interpreter(screen, input);
    terminalParser = new EscapeParser(interpreter);
    pipeParser = new EscapeParser(interpreter);
  }

  /** Takes output from a pseudo-terminal, and returns the answers to the queries in it. */
  public byte[] write(byte[] bytes, int offset, int length) {
    interpreter.setFromPipe(false);
    terminalParser.parse(bytes, offset, offset + length);
    return interpreter.takeAnswers().getBytes(US_ASCII);
  }

  /** Takes output that has passed no terminal, so a line feed also returns to the first column. */
  public void writePiped(byte[] bytes, int offset, int length) {
    interpreter.setFromPipe(true);
    pipeParser.parse(bytes, offset, offset + length);
    // Nobody could read them.
    interpreter.takeAnswers();
  }

  /** Undoes the modes that a program has left behind. The main screen's text stays. */
  public void resetModes() {
    terminalParser.reset();
    pipeParser.reset();
    interpreter.resetModes();
  }

  /** Moves the cursor to the start of a row below all text. */
  public void moveBelowText() {
    screen.moveBelowText();
  }

  public int columns() {
    return screen.columns();
  }

  public int rows() {
    return screen.rows();
  }

  /** Returns whether the size has changed. */
  public boolean resize(int columns, int rows) {
    int newColumns = Math.max(MIN_COLUMNS, columns);
    int newRows = Math.max(1, rows);
    if (newColumns == columns() && newRows == rows()) {
      return false;
    }
    screen.resize(newColumns, newRows);
    return true;
  }

  public ScreenImage image() {
    List<Line> rows = new ArrayList<>();
    for (int i = 0; i < screen.rows(); i++) {
      rows.add(screen.row(i).toLine().styled());
    }
    Cursor cursor = screen.cursor();
    return new ScreenImage(rows, cursor.column, cursor.row, interpreter.isCursorVisible());
  }

  public Transcript transcript() {
    return screen.transcript();
  }

  /** Whether a full-screen program has switched to the screen that has no scrollback. */
  public boolean showsAlternateScreen() {
    return screen.isAlternate();
  }

  /** Whether the program has asked for mouse reports. */
  public boolean takesMouse() {
    return input.takesMouse();
  }

  /** The bytes for the program, given what a terminal in its default modes sends for a key. */
  public byte[] encodeKey(String sequence) {
    return input.key(sequence);
  }

  /** The bytes for the program: bracketed only if it has asked for that. */
  public byte[] encodePaste(String text) {
    return input.paste(text);
  }

  /** The bytes for the program: none unless it has asked for such reports. */
  public byte[] encodeMouse(MouseReport report) {
    return input.mouse(report);
  }
}
