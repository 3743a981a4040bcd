package jog.core.exec.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import jog.core.exec.process.ChildStreams;
import jog.core.problem.RefusalException;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Holds each job's output back: until a line is whole and labelled, or until the job ends. */
final class BufferedOutput implements GroupOutput {
  private static final List<Integer> LABEL_COLOURS = List.of(6, 5, 3, 4, 2);

  /** A longer label does not widen the others. */
  private static final int MAX_ALIGNED_WIDTH = 24;

  private final List<String> labels;
  private final Destination parent;
  private final OutputStyle style;
  private final int labelWidth;

  BufferedOutput(List<String> labels, Destination parent, OutputStyle style) {
    this.labels = labels;
    this.parent = parent;
    this.style = style;
    this.labelWidth =
        labels.stream()
            .mapToInt(label -> Line.of(label).width())
            .filter(width -> width <= MAX_ALIGNED_WIDTH)
            .max()
            .orElse(0);
  }

  @Override
  public Destination open(int index) {
    String label = labels.get(index);
    // On a terminal nobody can tell the two streams apart, and one pipe keeps their order.
    boolean merged =
        parent.streams().output() == ChildStreams.Output.MERGED
            || (parent.out().isTerminal() && parent.err().isTerminal());
    OutputStream outBuffer = buffer(parent.out(), index);
    OutputStream errBuffer = merged ? outBuffer : buffer(parent.err(), index);
    Printer out = new Printer(outBuffer, false, parent.out().hasColour());
    Printer err = merged ? out : new Printer(errBuffer, false, parent.err().hasColour());
    return Destination.piped(
        out,
        err,
        style == OutputStyle.PREFIX ? label : "",
        () -> flush(outBuffer, errBuffer, label));
  }

  private OutputStream buffer(Printer target, int index) {
    if (style != OutputStyle.PREFIX) {
      return new DeferredOutputStream(target);
    }
    Style colour = Style.colour(LABEL_COLOURS.get(index % LABEL_COLOURS.size()));
    Line prefix = Line.of("[" + labels.get(index) + "]", colour).padded(labelWidth + 2).add(" ");
    return new PrefixedOutputStream(target, prefix);
  }

  private static void flush(OutputStream out, OutputStream err, String label) {
    try (out;
        err) {
      // Closing writes out what is left.
    } catch (IOException e) {
      throw new RefusalException(new OutputProblem.OutputLost(label, e));
    }
  }
}
