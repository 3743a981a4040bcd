package jog.core.run;

import jog.core.text.Printer;

/**
 * Where a step's output goes, and what stops it.
 *
 * @param label the name that its lines already carry, or empty
 */
record Lane(Printer out, Printer err, Spawner.Wiring wiring, Brake brake, String label) {
  Lane with(Brake other) {
    return new Lane(out, err, wiring, other, label);
  }
}
