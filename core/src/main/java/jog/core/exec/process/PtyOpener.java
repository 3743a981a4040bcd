package jog.core.exec.process;

import java.util.Optional;

/** Opens pseudo-terminals, which takes a native library that the core does not have. */
public interface PtyOpener {
  PtyOpener NONE = Optional::empty;

  /** Empty where the system has none, or no more. */
  Optional<Pty> open();
}
