package jog.tui.editor;

import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;

/** The REPL, as a line editor sees it. */
public interface LineHandler {
  /**
   * A completion that Tab offers.
   *
   * @param complete false for a folder, so that no space is added after it
   */
  record Candidate(String word, String description, String group, boolean complete) {}

  /** A range of a line to highlight; {@code to} is exclusive. */
  record HighlightRange(int from, int to, Style style) {}

  /** Returns the prompt. It is called before each line, so the REPL can reload changed files. */
  Line prompt();

  boolean usesViKeys();

  /** The project's earlier lines, oldest first. */
  List<String> history();

  /** Returns false if a quote or a compound command is still open. */
  boolean isComplete(String text);

  /**
   * Returns the completions of a partly typed word. Groups are shown in the order they first occur.
   *
   * @param before the text before the word
   */
  List<Candidate> candidates(String before, String word);

  /** Returns the ranges to highlight, from left to right and without overlaps. */
  List<HighlightRange> highlights(String text);

  /** Adds the line to the history, runs it, and returns its status. */
  int execute(String line);

  /** Whether the session has ended. */
  boolean isFinished();
}
