package jog.core.task;

import java.util.List;

/** How a source runs one of its tasks. Asking a recipe runs nothing. */
public interface Recipe {
  /** The commands as the file has them. */
  List<String> written();

  /** What to start, in order, hooks included. */
  List<Call> calls(Circumstances circumstances);
}
