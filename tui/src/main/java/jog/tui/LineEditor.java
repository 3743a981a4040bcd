package jog.tui;

import jog.tui.editor.LineHandler;

/** Reads the REPL's lines. */
public interface LineEditor {
  /** Prompts for lines and passes them on, until the handler or the input is finished. */
  void readLines(LineHandler handler);
}
