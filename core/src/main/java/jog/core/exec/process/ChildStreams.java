package jog.core.exec.process;

import java.util.Optional;

/**
 * How a child's standard streams are connected.
 *
 * @param forcesColour whether it is told to colour its output although that goes to a pipe
 * @param screen if present, the child gets a pseudo-terminal that leads there. The other components
 *     then only apply where none can be had
 */
public record ChildStreams(
    Input input, Output output, boolean forcesColour, Optional<ChildScreen> screen) {
  /** Where standard input comes from. */
  public enum Input {
    /** It is jog's own. */
    INHERITED,
    /** A pipe that ends at once. */
    EMPTY,
    /** A pipe that stays open, with nothing in it. */
    OPEN
  }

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

  public ChildStreams(Input input, Output output, boolean forcesColour) {
    this(input, output, forcesColour, Optional.empty());
  }

  public boolean inheritsInput() {
    return input == Input.INHERITED;
  }

  public boolean pipesOutput() {
    return output != Output.INHERITED;
  }

  /** The same, but an input that would end at once stays open. */
  public ChildStreams keepingInputOpen() {
    return input == Input.EMPTY ? new ChildStreams(Input.OPEN, output, forcesColour, screen) : this;
  }
}
