package jog.core.source.make;

import jog.core.problem.Limits;

/** Bounds the work for one Makefile. What does not fit is unknown, and is left to make. */
final class ExpansionBudget {
  /** What a reference, a word or a line costs, in characters. */
  static final int STEP = 32;

  /** What a look at the file system costs, in characters. */
  static final int FILE_ACCESS = 1024;

  private long remaining = Limits.MAX_MAKE_EXPANSION_CHARS;
  private int depth;

  /** Takes the cost, and returns whether there was enough. */
  boolean spend(long cost) {
    remaining -= cost;
    return remaining >= 0;
  }

  /** Goes one level deeper, unless it returns false. {@link #leave} comes back. */
  boolean enter() {
    if (depth >= Limits.MAX_MAKE_EXPANSION_DEPTH || !spend(STEP)) {
      return false;
    }
    depth++;
    return true;
  }

  void leave() {
    depth--;
  }
}
