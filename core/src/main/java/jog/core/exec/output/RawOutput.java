package jog.core.exec.output;

import jog.core.exec.process.ChildStreams;
import jog.core.plan.Step;

/** Leaves the jobs' output untouched. Jobs that run at the same time get no input. */
record RawOutput(Step.Group group, Destination parent) implements GroupOutput {
  @Override
  public Destination open(int index) {
    ChildStreams streams = parent.streams();
    if (group.limit() > 1 && streams.inheritsInput()) {
      streams =
          new ChildStreams(
              ChildStreams.Input.EMPTY,
              streams.pipesOutput()
                  ? ChildStreams.Output.BOTH_PIPED
                  : ChildStreams.Output.INHERITED,
              streams.forcesColour());
    }
    return new Destination(parent.out(), parent.err(), streams, parent.shownLabel(), () -> {});
  }
}
