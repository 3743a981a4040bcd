package jog.core.exec.output;

import jog.core.exec.process.ChildStreams;
import jog.core.text.Console;
import jog.core.text.Printer;

/**
 * Where one job's output goes.
 *
 * @param streams how its processes are connected
 * @param shownLabel the label that its lines already carry, or empty
 * @param onExit writes out what was held back
 */
record Destination(
    Printer out, Printer err, ChildStreams streams, String shownLabel, Runnable onExit) {
  static Destination of(Console console) {
    Printer out = console.out();
    ChildStreams.Output output =
        out.isCaptured() ? ChildStreams.Output.STDOUT_PIPED : ChildStreams.Output.INHERITED;
    return new Destination(
        out,
        console.err(),
        new ChildStreams(ChildStreams.Input.INHERITED, output, out.isCaptured() && out.hasColour()),
        "",
        () -> {});
  }

  /** For a job with no input whose output jog reads. If both printers are one, so are the pipes. */
  static Destination piped(Printer out, Printer err, String shownLabel, Runnable onExit) {
    ChildStreams.Output output =
        out.equals(err) ? ChildStreams.Output.MERGED : ChildStreams.Output.BOTH_PIPED;
    return new Destination(
        out,
        err,
        new ChildStreams(ChildStreams.Input.EMPTY, output, out.hasColour()),
        shownLabel,
        onExit);
  }

  Destination withOnExit(Runnable action) {
    return new Destination(out, err, streams, shownLabel, action);
  }
}
