package jog.core.exec.output;

import java.util.Locale;
import java.util.stream.Stream;
import jog.core.problem.RefusalException;

/** How the output of tasks that run together is shown. */
public enum OutputStyle {
  /** Whole lines, each with its task's name. */
  PREFIX,
  /** Each task's at once, when it ends. */
  GROUP,
  /** Untouched. */
  RAW,
  /** Each in a pane of its own. */
  PANES;

  public static OutputStyle named(String name) {
    return Stream.of(values())
        .filter(each -> each.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst()
        .orElseThrow(
            () -> new RefusalException("`--output` takes prefix, group, raw or panes", ""));
  }
}
