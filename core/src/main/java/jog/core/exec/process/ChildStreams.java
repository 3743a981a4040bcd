package jog.core.exec.process;

/**
 * How a child's standard streams are connected.
 *
 * @param inheritsInput whether it reads jog's standard input; else its input is empty
 * @param forcesColour whether it is told to colour its output although that goes to a pipe
 */
public record ChildStreams(boolean inheritsInput, Output output, boolean forcesColour) {
  /** Where standard output and standard error go. */
  public enum Output {
    /** Both to jog's own. */
    INHERITED,
    /** Standard output to a pipe, and standard error to jog's own. */
    STDOUT_PIPED,
    /** Each to a pipe of its own. */
    BOTH_PIPED,
    /** Both to one pipe, which keeps their order. */
    MERGED
  }

  public boolean pipesOutput() {
    return output != Output.INHERITED;
  }
}
