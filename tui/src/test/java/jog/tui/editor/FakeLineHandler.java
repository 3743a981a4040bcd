package jog.tui.editor;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;

/**
 * A REPL that records its lines and ends at {@code exit}. An open double quote continues a line.
 */
public final class FakeLineHandler implements LineHandler {
  final List<String> history = new ArrayList<>();
  final List<Candidate> candidates = new ArrayList<>();
  final List<HighlightRange> ranges = new ArrayList<>();

  /** For each request, the text before the word and the word, separated by a bar. */
  final List<String> completionRequests = new ArrayList<>();

  boolean viKeys;
  Runnable onLine = () -> {};

  private final List<String> entered = new ArrayList<>();

  public List<String> entered() {
    return entered;
  }

  @Override
  public Line prompt() {
    return Line.of("100%N> ");
  }

  @Override
  public boolean usesViKeys() {
    return viKeys;
  }

  @Override
  public List<String> history() {
    return history;
  }

  @Override
  public boolean isComplete(String text) {
    return text.chars().filter(c -> c == '"').count() % 2 == 0;
  }

  @Override
  public List<Candidate> candidates(String before, String word) {
    completionRequests.add(before + "|" + word);
    return candidates;
  }

  @Override
  public List<HighlightRange> highlights(String text) {
    return ranges;
  }

  @Override
  public int execute(String line) {
    entered.add(line);
    onLine.run();
    return 0;
  }

  @Override
  public boolean isFinished() {
    return entered.contains("exit");
  }
}
