package jog.tui.editor;

import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** What a line editor needs to know of the REPL. */
public interface LineHandler {
  /**
   * A word that Tab offers.
   *
   * @param complete false for a folder, after which the word goes on
   */
  record Candidate(String word, String description, String group, boolean complete) {}

  /** A stretch of a line to highlight. */
  record Mark(int from, int to, Style style) {}

  /** Called before each line, so that it sees the files as they are now. */
  Line prompt();

  boolean usesViKeys();

  /** The project's earlier lines, oldest first. */
  List<String> history();

  /** False where a quote or a compound command is still open. */
  boolean isComplete(String text);

  /**
   * @param before the text before the word
   */
  List<Candidate> candidates(String before, String word);

  List<Mark> marks(String text);

  /** Keeps the line in the history, runs it, and returns its status. */
  int enter(String line);

  boolean isOver();
}
