package jog.core.exec.process;

import org.jspecify.annotations.Nullable;

/** The signals that jog receives and sends. */
public enum Signal {
  HUP(1),
  INT(2),
  KILL(9),
  PIPE(13),
  TERM(15);

  private final int number;

  Signal(int number) {
    this.number = number;
  }

  /** The signal that counts when this one follows another: the earlier, unless that was Ctrl-C. */
  public Signal after(@Nullable Signal earlier) {
    return earlier == null || earlier == INT ? this : earlier;
  }

  /** The status of a process that this signal ended. */
  public int status() {
    return 128 + number;
  }
}
