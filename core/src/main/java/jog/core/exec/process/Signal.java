package jog.core.exec.process;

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

  /** The status of a process that this signal ended. */
  public int status() {
    return 128 + number;
  }
}
