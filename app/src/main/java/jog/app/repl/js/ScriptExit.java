package jog.app.repl.js;

import java.util.Optional;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;

/** Ends a script. It is an Error so that no {@code catch} in the script can intercept it. */
final class ScriptExit extends Error {
  private final int status;

  ScriptExit(int status) {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.status = status;
  }

  static void throwIfCancelled(CancellationToken cancellation) {
    Optional<Signal> signal = cancellation.signal();
    if (signal.isPresent()) {
      throw new ScriptExit(signal.get().status());
    }
  }

  int status() {
    return status;
  }
}
