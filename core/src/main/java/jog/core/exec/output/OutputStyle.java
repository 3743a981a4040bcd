package jog.core.exec.output;

import java.util.Locale;
import java.util.stream.Stream;
import jog.core.problem.RefusalException;

/** How the output of tasks that run together is shown. */
public enum OutputStyle {
  /** Whole lines, each with its task's name. */
  PREFIX,
  /** Each task's whole output, when it ends. */
  GROUP,
  /** Untouched. */
  RAW,
  /** Each in a pane of its own. */
  PANES;

  /** Its name for {@code --output}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static OutputStyle fromKey(String key) {
    return Stream.of(values())
        .filter(style -> style.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new RefusalException(new OutputProblem.UnknownStyle()));
  }
}
