package jog.core.run;

import jog.core.exec.process.CancellationToken;
import jog.core.text.Printer;

/**
 * Where a step's output goes, and what stops it.
 *
 * @param label the name that its lines already carry, or empty
 */
record Lane(
    Printer out, Printer err, Spawner.Wiring wiring, CancellationToken brake, String label) {
  Lane with(CancellationToken other) {
    return new Lane(out, err, wiring, other, label);
  }
}
